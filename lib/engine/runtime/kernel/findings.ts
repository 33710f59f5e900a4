import { HostCall, Message, Op, Reg, type RuntimeFinding, type TaskState } from "../../protocol";
import { callHost, R, sendMessage } from "./bridge";
import { extendTrace, traceHere } from "./stack";
import { liveTasks, state } from "./state";
import type { Task, Wait } from "./types";

export function report(finding: Pick<RuntimeFinding, "kind"> & Partial<RuntimeFinding>): void {
  const { id, test } = state.task;
  const trace = finding.trace ?? traceHere();
  sendMessage(Message.Finding, JSON.stringify({ task: id, test, ...finding, trace }));
}

/** Ends the schedule from outside the sandbox, so no `catch` or `finally` runs. */
export function stop(): never {
  if (R[Reg.Debugging]) callHost(HostCall.Ending);
  callHost(HostCall.Stop);
  throw new Error("unreachable");
}

export function fail(finding: Parameters<typeof report>[0]): never {
  report(finding);
  stop();
}

/** What Go cannot recover from either. */
export function fatal(message: string): never {
  fail({ kind: "panic", message: `fatal error: ${message}` });
}

export function currentWait(task: Task): Wait | null {
  while (task.wait?.over) task.wait = task.wait.earlier;
  return task.wait;
}

export function describeTask(task: Task): TaskState {
  const { id } = task;
  if (id === R[Reg.Task] && task.scheduled) return { id, state: "running", trace: traceHere() };
  const wait = task.scheduled ? null : currentWait(task);
  if (wait === null) {
    const trace = extendTrace(task.callers, task.site);
    if (state.frozen.has(task)) return { id, state: "waiting", op: Op.Frozen, trace };
    if (task.scheduled) return { id, state: "runnable", trace };
    return { id, state: "waiting", op: Op.Await, trace };
  }
  const { op, subject } = wait;
  const trace = extendTrace(wait.callers, wait.site);
  return { id, state: "waiting", op, trace, subject: subject?.id, holders: subject?.holders?.(op) };
}

export function describeTasks(): TaskState[] {
  return Array.from(liveTasks, describeTask);
}
