/**
 * Tells a proof what each step touches. Nothing here may change a schedule or its figures, since a
 * token replays without it.
 */
import { Event, type Op, Reg, Resource, Site, Touch, touchOf } from "../../protocol";
import { log, R } from "./bridge";
import { state } from "./state";

export function touch(resource: number, how: Touch, amount = 0): void {
  if (R[Reg.Proving]) log(Event.Touch, resource, how, amount);
}

/** An operation with no subject may look at anything. */
export function touchSubject(op: Op, subject: number): void {
  log(Event.Begin, op, subject, R[Reg.LastOperation]);
  const how = touchOf(op);
  if (how === null) return;
  if (subject === 0) touch(Resource.World, Touch.Write);
  else touch(subject, how);
}

/** Whether a stack entry's caller does nothing until the call's promise has settled. */
function waitsForCall(entry: number): boolean {
  // The runtime's own generators mark no site (`awaitedCall`).
  return (entry & (Site.Awaited | Site.Returned)) !== 0 || entry === Site.Suspendable;
}

/**
 * Notes whether the task may go on while the call at `top` is pending. From then on it is
 * "branched": the order in which it is woken matters, and it sees whether an operation had to wait.
 */
export function noteCall(top: number): void {
  for (let at = top; at > state.floor; at--) {
    if (!waitsForCall(R[at])) branch();
  }
}

/** Whether the running task will do nothing else until the operation that it begins is over. */
export function isSequential(): boolean {
  noteCall(R[Reg.Top]);
  return !state.task.branched;
}

export function branch(): void {
  if (state.task.branched) return;
  state.task.branched = true;
  if (R[Reg.Proving]) log(Event.Branched, 0, 0, 0);
}
