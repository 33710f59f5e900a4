/**
 * Stops a task "in place", where its calls cannot unwind. The task keeps the fiber that it is on,
 * and the dispatcher goes on in another. The host keeps the fibers (`sandbox/fibers.ts`).
 *
 * Invariant: every fiber but the running one either holds a stopped task or is spare. A spare one
 * is in the dispatcher's loop, between two turns.
 */
import { LIMITS } from "../../limits";
import { HostCall, Reg, Turn } from "../../protocol";
import { callHost, R } from "./bridge";
import { state } from "./state";
import type { Actor, Task } from "./types";

let running = 0;
let lastFiber = 0;
let wasUnfair = false;
const spare: number[] = [];

/** Gives false past the limit, and notes that the task's turn is then not offered. */
export function canStopInPlace(): boolean {
  if (lastFiber - spare.length < LIMITS.stoppedTasks) return true;
  R[Reg.Withheld] = 1;
  wasUnfair = true;
  return false;
}

/** A task that was made to keep its turn may spin for that reason alone, and is not to be blamed. */
export function abandonIfUnfair(): void {
  if (wasUnfair) callHost(HostCall.Abandon);
}

/** Lets `winner` run, or whoever is picked next, and returns when the running task is picked again. */
export function stopInPlace(winner: Actor | null): void {
  const { task } = state;
  const { run } = task;
  task.fiber = running;
  task.run = resumeTask;
  if (winner?.run === resumeTask) switchTo((winner as Task).fiber);
  else {
    state.next = winner;
    switchTo(spare.pop() ?? ++lastFiber);
  }
  task.run = run;
  state.task = task;
  R[Reg.Task] = task.id;
  R[Reg.Turn] = Turn.Quiet;
}

/** A turn of a task that is stopped in place. */
function resumeTask(this: Task): void {
  spare.push(running);
  switchTo(this.fiber);
}

function switchTo(fiber: number): void {
  callHost(HostCall.Switch, (running = fiber));
}
