/** What every primitive does around its own logic. */
import { Activity, ACTIVITY_OF, Event, Op, Reg, Resource, Site, Touch, Turn } from "../../protocol";
import { log, logFor, R } from "./bridge";
import { pendingCell, settle } from "./cell";
import { offerTurnInPlace } from "./dispatcher";
import { currentWait, fail } from "./findings";
import { noteCall, touch, touchSubject } from "./footprint";
import { markObservable } from "./observable";
import { notePoll } from "./spinning";
import { droppedAt, traceUpTo } from "./stack";
import { state } from "./state";
import { type Cell, PromiseStatus, type Subject, type Wait } from "./types";
import { replaysV1 } from "./version";

const OPERATION_STEPS = 8;

/** For `begin`: the operation gives a promise, which its caller must not drop. */
export const BLOCKING = true;

/** Starts something that other tasks can observe. They may get a turn first. */
export function begin(op: Op, subject: number, mustBeAwaited?: boolean): void {
  const entry = R[R[Reg.Top]];
  if (mustBeAwaited && !(entry & Site.Awaited)) requireAwait();
  if (R[Reg.Turn] !== Turn.Quiet) offerTurnInPlace();
  R[Reg.LastOperation] = entry;
  if (state.beforeOperation !== null) state.beforeOperation();
  const activity = ACTIVITY_OF[op];
  if (activity === Activity.Progress) {
    R[Reg.Progress]++;
    state.polls = 0;
  } else {
    R[Reg.InstantPolls]++;
    if (activity === Activity.Poll) notePoll();
  }
  R[Reg.Turn] = Turn.Observable;
  R[Reg.Steps] += OPERATION_STEPS;
  if (R[Reg.Recording]) log(Event.Op, op, subject, 0);
  if (R[Reg.Proving]) touchSubject(op, subject);
}

/** For what other tasks can observe and is no operation, so takes no steps. They may get a turn first. */
export function beginUnnamed(): void {
  if (R[Reg.Turn] !== Turn.Quiet && !replaysV1()) offerTurnInPlace();
  markObservable();
}

/** Makes the next operation part of the same step, with no turn offered in between. */
export function continueStep(): void {
  R[Reg.Turn] = Turn.Quiet;
}

export function requireAwait(): void {
  const dropper = droppedAt();
  if (dropper !== 0) fail({ kind: "unawaited", trace: traceUpTo(dropper) });
}

/** When recording, logs a step that no task began, such as an exit or a timer's firing. */
export function note(op: Op, subject: number, detail = 0): void {
  if (R[Reg.Recording]) log(Event.Op, op, subject, detail);
}

/** Gives a cell for the running task to wait on, and remembers where it waits and for what. */
export function block(op: Op, subject: Subject | null): Cell {
  const task = state.task;
  const top = R[Reg.Top];
  const cell = pendingCell();
  if (R[Reg.Proving]) noteCall(top);
  cell.wait = task.wait = {
    op,
    subject,
    task,
    callers: R[Reg.FrameIndex] === top ? R[Reg.FrameCallers] : traceUpTo(top - 1),
    site: R[top],
    over: false,
    earlier: task.wait === null ? null : currentWait(task),
  };
  if (R[Reg.Recording]) log(Event.Block, op, subject?.id ?? 0, 0);
  return cell;
}

/** The number of the task that waits on a cell from `block`. */
export function waiterOf(cell: Cell): number {
  return (cell.wait as Wait).task.id;
}

/** Ends a wait. The primitive logs whatever happens-before goes with it. */
export function wake(cell: Cell, value?: unknown, status = PromiseStatus.Fulfilled): void {
  const wait = cell.wait as Wait;
  const { task } = wait;
  cell.wait = null;
  if (task.branched) touch(Resource.Microtasks - task.id, Touch.Write);
  wait.over = true;
  if (task.wait === wait) task.wait = wait.earlier;
  task.callers = wait.callers;
  task.site = wait.site;
  if (R[Reg.Recording]) logFor(task.id, Event.Op, Op.Wake, wait.subject?.id ?? 0, wait.op);
  settle(cell, status, value, task.id);
}
