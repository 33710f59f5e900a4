import { Clock, Event, HostCall, Reg, STEERED_CALLS, Turn } from "../../protocol";
import { callHost, clock, log, R } from "./bridge";
import { markObservable } from "./observable";
import { state } from "./state";

export interface Alarm {
  due: number;
  /** Breaks ties, so that one task's timers keep their order. */
  order: number;
  /** Its place in the heap, or -1 when it is not armed. */
  index: number;
  /** Only makes something ready. The schedule decides when that runs. */
  expire(): void;
}

/** A binary heap that can remove any entry, so a stopped timer holds no memory. */
const heap: Alarm[] = [];
const ARM_STEPS = 16;

let lastOrder = 0;
const moves = { afterWork: 0, underSpinning: 0 };

export function newAlarm(expire: () => void): Alarm {
  return { due: 0, order: 0, index: -1, expire };
}

export function now(): number {
  return clock[Clock.Now];
}

/** The time, for a program to see. An early timer could have fired just before it, with no turn offered. */
export function readTime(): number {
  if (R[Reg.EarlyTimers]) R[Reg.Withheld] = 1;
  return now();
}

/** Before a timer is set by what is no operation. With early timers, the clock could move on either side. */
export function noteArming(): void {
  R[Reg.SetTimeout] = 1;
  if (!R[Reg.EarlyTimers]) return;
  if (R[Reg.Turn] !== Turn.Quiet && heap.length !== 0) R[Reg.Withheld] = 1;
  markObservable();
}

export function clockMoves(): typeof moves {
  if (R[Reg.EarlyTimers]) R[Reg.Withheld] = 1;
  return { ...moves };
}

export function hasTimers(): boolean {
  return heap.length !== 0;
}

export function nextTimerDue(): number {
  return heap.length === 0 ? Infinity : heap[0].due;
}

export function arm(alarm: Alarm, due: number): void {
  R[Reg.Steps] += ARM_STEPS;
  alarm.due = due;
  alarm.order = ++lastOrder;
  if (lastOrder <= STEERED_CALLS) {
    clock[Clock.Due] = due;
    callHost(HostCall.SetTimer);
  }
  if (!(due > now())) return alarm.expire();
  if (due !== Infinity) place(alarm, heap.push(alarm) - 1);
}

export function disarm(alarm: Alarm): void {
  const { index } = alarm;
  if (index < 0) return;
  alarm.index = -1;
  const last = heap.pop() as Alarm;
  if (last !== alarm) place(last, index);
}

/** Moves to the next instant at which something is due. */
export function advanceClock(): void {
  if (heap.length === 0) return;
  const due = (clock[Clock.Now] = heap[0].due);
  if (state.hasRun) moves.afterWork++;
  state.hasRun = false;
  if (R[Reg.Task] !== 0) moves.underSpinning++;
  R[Reg.Progress]++;
  R[Reg.InstantStart] = R[Reg.Steps];
  R[Reg.InstantPolls] = 0;
  if (R[Reg.Proving]) log(Event.ClockMoved, 0, 0, 0);
  while (heap.length !== 0 && heap[0].due === due) {
    const alarm = heap[0];
    disarm(alarm);
    alarm.expire();
  }
}

function before(a: Alarm, b: Alarm): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

function place(alarm: Alarm, hole: number): void {
  while (hole > 0) {
    const parent = heap[(hole - 1) >> 1];
    if (!before(alarm, parent)) break;
    const up = parent.index;
    heap[(parent.index = hole)] = parent;
    hole = up;
  }
  for (let left = 2 * hole + 1; left < heap.length; left = 2 * hole + 1) {
    const right = left + 1;
    const down = right < heap.length && before(heap[right], heap[left]) ? right : left;
    const child = heap[down];
    if (!before(child, alarm)) break;
    heap[(child.index = hole)] = child;
    hole = down;
  }
  heap[(alarm.index = hole)] = alarm;
}
