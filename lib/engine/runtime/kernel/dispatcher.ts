/**
 * Switches to whichever actor the host's scheduler picks. A task offers its turn at the first
 * preemption point after each thing that it does that another could observe. If it loses the turn:
 * - where all its calls can be suspended, they unwind and are resumed later (`frame.ts`);
 * - otherwise, as in most plain functions, it is stopped "in place", on a fiber (`fibers.ts`).
 * The second way would do for all, but the first needs no stack, so it has no limit.
 *
 * Invariants: a task that has lost its turn is ready, however it was stopped. If a turn cannot be
 * offered, `Reg.Withheld` is set. Replay tokens depend on where turns are offered.
 */
import { CLOCK_ACTOR, Event, HostCall, Op, Reg, Turn } from "../../protocol";
import { callHost, log, R } from "./bridge";
import { advanceClock, hasTimers } from "./clock";
import { checkSteps, endIdle } from "./ending";
import { canStopInPlace, stopInPlace } from "./fibers";
import { currentWait } from "./findings";
import { noteMicrotask } from "./observable";
import { checkRejections, rejections } from "./panic";
import { offerTurnPinned } from "./pinning";
import { isReady, makeReady, readyTasks, takeReady, withdraw } from "./queue";
import { isClockStarved } from "./spinning";
import { canUnwind, extendTrace, traceUpTo } from "./stack";
import { state } from "./state";
import type { Actor, Microtask, Task } from "./types";
import { replaysV1 } from "./version";

/** How many steps a task may take before it offers its turn even if it did nothing observable. */
const SLICE_STEPS = 10_000;
const JOB_STEPS = 6;

const clockActor: Actor = { id: CLOCK_ACTOR, run: advanceClock };

/** With early timers on, the clock competes with the tasks for as long as a timer is armed. */
function offerClock(): void {
  const competes = hasTimers() && state.returnedAt < 0;
  if (!competes) withdraw(clockActor);
  else if (!isReady(clockActor)) makeReady(clockActor);
}

/** Asks whether another actor goes before the running task does more, and gives it if so. */
export function contender(): Actor | null {
  R[Reg.Turn] = Turn.Quiet;
  if (R[Reg.EarlyTimers]) offerClock();
  if (state.readyCount === 0) {
    if (R[Reg.Proving]) log(Event.Offer, 0, 0, 0);
    return null;
  }
  const task = state.task;
  const id = callHost(HostCall.Pick, task.id);
  if (id === task.id) return null;
  readyTasks[task.id] = task;
  state.readyCount++;
  return takeReady(id);
}

/** Offers the turn where the task can unwind. Gives true if it has to. */
export function offerTurn(): boolean {
  if (R[Reg.Turn] === Turn.Unwinding) return true;
  if ((state.next = contender()) === null) return false;
  R[Reg.Turn] = Turn.Unwinding;
  return true;
}

/** Offers the turn where the task cannot unwind, and returns when it has the turn again. */
export function offerTurnInPlace(): void {
  if (R[Reg.Turn] === Turn.Unwinding) return;
  if (replaysV1()) return offerTurnPinned();
  if (!canStopInPlace()) return;
  const winner = contender();
  if (winner === null) return;
  markPlace(state.task);
  stopInPlace(winner);
}

export function markPlace(task: Task): void {
  const top = R[Reg.Top];
  task.callers = traceUpTo(top - 1);
  task.site = R[top];
}

/** A preemption point in an async function, which yields if this gives true. */
export function point(): boolean {
  if (R[Reg.Turn] === Turn.Unwinding) return true;
  if (!canUnwind(R[Reg.Top] - 1)) {
    if (state.detaching) {
      state.detaching = false;
      return true;
    }
    offerTurnInPlace();
    return false;
  }
  if (!offerTurn()) return false;
  markPlace(state.task);
  return true;
}

/** Enforces the step limit, and has a long-running task offer its turn. */
export function checkSlice(): void {
  const steps = R[Reg.Steps];
  checkSteps();
  if (R[Reg.PollingTakesTime] && isClockStarved()) {
    // How many turns a loop gets until then is arbitrary.
    R[Reg.Withheld] = 1;
    advanceClock();
  }
  R[Reg.SliceEnd] = Math.min(steps + SLICE_STEPS, R[Reg.StepLimit]);
  if (R[Reg.Turn] === Turn.Quiet) R[Reg.Turn] = Turn.Observable;
}

/** One turn of a task: its microtasks, until it has none or loses the turn. */
export function runTask(this: Task): void {
  state.task = this;
  state.hasRun = true;
  R[Reg.Task] = this.id;
  for (;;) {
    let microtask = this.interrupted ?? this.firstMicrotask;
    if (microtask === null) {
      if (rejections.length !== 0) checkRejections(false);
      if (this.callbacks === null) break;
    }
    if (R[Reg.Turn] !== Turn.Quiet && (state.next = contender()) !== null) return;

    if (this.branched && this.interrupted === null) noteMicrotask();
    if (microtask === null) microtask = nextCallback(this);
    else if (microtask === this.interrupted) this.interrupted = microtask.next;
    else if ((this.firstMicrotask = microtask.next) === null) this.lastMicrotask = null;
    if ((R[Reg.Steps] += JOB_STEPS) > R[Reg.SliceEnd]) checkSlice();
    microtask.run();

    if (R[Reg.Turn] === Turn.Unwinding) {
      const { unwound } = state;
      while (unwound.length !== 0) {
        const outer = unwound.pop() as Microtask;
        outer.next = this.interrupted;
        this.interrupted = outer;
      }
      return;
    }
  }
  this.scheduled = false;
  if (R[Reg.Recording]) logIdle(this);
}

function logIdle(task: Task): void {
  const wait = task.ended ? null : currentWait(task);
  const { callers, site } = wait ?? task;
  const op = task.ended ? Op.Exit : (wait?.op ?? Op.Await);
  log(Event.Idle, op, wait?.subject?.id ?? 0, extendTrace(callers, site));
}

function nextCallback(task: Task): Microtask {
  const callbacks = task.callbacks as Microtask[];
  if (callbacks.length === 1) task.callbacks = null;
  return callbacks.shift() as Microtask;
}

/** Runs actors, from `first` on, until `task` is picked. With no task, until the run ends. */
export function runUntil(task: Task | null, first: Actor | null): void {
  for (let actor = first ?? pickNext(); actor !== task; actor = state.next ?? pickNext()) {
    if (actor === null) return;
    state.next = null;
    R[Reg.Turn] = Turn.Quiet;
    R[Reg.Task] = 0;
    actor.run();
  }
  state.next = null;
}

function pickNext(): Actor | null {
  R[Reg.Task] = 0;
  if (R[Reg.EarlyTimers]) offerClock();
  while (state.readyCount === 0) if (endIdle()) return null;
  return takeReady(callHost(HostCall.Pick, 0));
}
