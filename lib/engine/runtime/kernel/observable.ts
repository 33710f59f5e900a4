import { Reg, Turn } from "../../protocol";
import { R } from "./bridge";
import { replaysV1 } from "./version";

/** After something that other tasks can see and that is no operation, so that a turn is offered. */
export function markObservable(): void {
  if (R[Reg.Turn] === Turn.Quiet && !replaysV1()) R[Reg.Turn] = Turn.Observable;
}

/** A branched task begins a microtask. Another task can add to its queue, so it matters how far that has got. */
export function noteMicrotask(): void {
  if (R[Reg.Shared]) markObservable();
}
