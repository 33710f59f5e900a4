import { LIMITS } from "../../limits";
import { Event, MAIN_TASK, Message, Op, Reg, Resource, Touch } from "../../protocol";
import { logFor, R, sendMessage } from "./bridge";
import { whenSettled } from "./cell";
import { runTask } from "./dispatcher";
import { fail } from "./findings";
import { touch } from "./footprint";
import { markObservable } from "./observable";
import { note } from "./operation";
import { panic, TASK_EXIT } from "./panic";
import { toCell } from "./promise";
import { enqueue } from "./queue";
import { traceHere } from "./stack";
import { liveTasks, state } from "./state";
import { PromiseStatus, type Task } from "./types";

const SPAWN_STEPS = 24;

/** Takes how the body ended. The task ends after it. */
export type OnEnd = (status: PromiseStatus, value: unknown) => void;

export interface TaskOptions {
  name?: string;
  /** Without it, what the body throws is a panic. */
  onEnd?: OnEnd;
  /** By whom and where it counts as started, if that is not the running task, here. */
  parent?: number;
  trace?: number;
  test?: string;
  uncounted?: boolean;
  group?: object;
}

let lastTaskId = 0;

export function requireFunction(body: unknown, caller: string): void {
  if (typeof body === "function") return;
  throw new TypeError(`${caller} takes a function: write ${caller}(() => work()), with the arrow`);
}

/** Starts a task. What the running one has done so far happens before it. */
export function spawn(body: () => unknown, options: TaskOptions): Task {
  const task: Task = {
    id: ++lastTaskId,
    run: runTask,
    scheduled: false,
    ended: false,
    counted: false,
    interrupted: null,
    firstMicrotask: null,
    lastMicrotask: null,
    callbacks: null,
    branched: false,
    group: options.group ?? null,
    fiber: 0,
    wait: null,
    callers: 0,
    site: 0,
    test: options.test ?? state.task?.test,
  };
  R[Reg.Steps] += SPAWN_STEPS;
  if (task.id !== MAIN_TASK) R[Reg.Shared] = 1;
  logFor(options.parent ?? R[Reg.Task], Event.Spawn, task.id, options.trace ?? traceHere(), 0);
  if (options.name) sendMessage(Message.TaskName, `${options.name}`);
  if (liveTasks.add(task).size > LIMITS.liveTasks) {
    const message = `More than ${LIMITS.liveTasks} tasks are alive at once, which is the limit.`;
    fail({ kind: "limit", message });
  }
  if (!options.uncounted) count(task);
  enqueue({ next: null, task, run: () => start(task, body, options.onEnd) });
  return task;
}

export function count(task: Task): void {
  task.counted = true;
  if (++R[Reg.TasksSpawned] === 2) touch(Resource.SecondTask, Touch.Write);
  if (++R[Reg.LiveTasks] > R[Reg.PeakTasks]) R[Reg.PeakTasks] = R[Reg.LiveTasks];
}

function start(task: Task, body: () => unknown, onEnd: OnEnd | undefined): void {
  let result: unknown;
  try {
    result = body();
  } catch (error) {
    return enqueue({
      next: null,
      task,
      run: () => end(task, PromiseStatus.Rejected, error, onEnd),
    });
  }
  const cell = toCell(result);
  whenSettled(cell, () => end(task, cell.status, cell.value, onEnd));
}

function end(task: Task, status: PromiseStatus, value: unknown, onEnd: OnEnd | undefined): void {
  if (onEnd === undefined) panicIfThrown(status, value);
  else {
    try {
      onEnd(status, value);
    } catch (error) {
      panic(error, task);
    }
  }
  task.ended = true;
  liveTasks.delete(task);
  if (task.counted) R[Reg.LiveTasks]--;
  R[Reg.Progress]++;
  note(Op.Exit, 0);
  markObservable();
}

export function panicIfThrown(status: PromiseStatus, value: unknown): void {
  if (status === PromiseStatus.Rejected && value !== TASK_EXIT) panic(value, state.task);
}
