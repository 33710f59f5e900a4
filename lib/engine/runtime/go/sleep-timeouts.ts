/**
 * Notices a timeout that is made by hand: one task sleeps and then signals, and another selects.
 * Either may come first, and the signal may never be sent, so the two alone are taken for one.
 */
import { Reg } from "../../protocol";
import { R } from "../kernel/bridge";

const NOBODY = 0;
const SEVERAL = -1;

let sleeper = NOBODY;
let selector = NOBODY;

function withRunningTask(known: number): number {
  return known === NOBODY || known === R[Reg.Task] ? R[Reg.Task] : SEVERAL;
}

function judge(): void {
  if (sleeper === NOBODY || selector === NOBODY) return;
  if (sleeper !== selector || sleeper === SEVERAL) R[Reg.SetTimeout] = 1;
}

export function noteSleeper(): void {
  sleeper = withRunningTask(sleeper);
  judge();
}

export function noteSelector(): void {
  selector = withRunningTask(selector);
  judge();
}
