/**
 * Runs async calls so that they can be suspended in mid-body.
 *
 * Follows the usual lowering of async functions, as in Babel's `transform-async-to-generator`: the
 * body is a generator, `await` yields its operand, and a driver (`Frame`) resumes it with the
 * result.
 *
 * Departures:
 * - A preemption point yields too, with no operand, while `Reg.Turn` is `Unwinding`. The frame adds
 *   itself to `state.unwound` and returns, and its caller meets a preemption point right after the
 *   call and does the same, until the task's stack is empty. A plain caller can take part only if
 *   it returns the call's result and does nothing more.
 * - A call that is awaited at once gives `HANDED_OVER` in place of a promise, which saves making
 *   one.
 * - Awaiting what the task itself has fulfilled goes straight on, if no other microtask is queued
 *   in the task and no caller is waiting on the stack.
 * - A call nested `MAX_NESTED_CALLS` deep unwinds its callers if they can be, and then starts on an
 *   empty stack, so that async recursion needs no deep one.
 *
 * Invariants:
 * - Unwinding starts only if every caller is marked `Site.Suspendable` (`canUnwind`).
 * - Unwound frames resume innermost first and before any of the task's microtasks, so within one
 *   task everything happens in JavaScript's own order.
 * - `run` leaves the stack's registers as it found them, however the body ends.
 */
import { LIMITS } from "../../limits";
import { Entry, Layout, Reg, Turn } from "../../protocol";
import { R } from "./bridge";
import { pendingCell, subscribe } from "./cell";
import { checkSlice, offerTurn } from "./dispatcher";
import { noteMicrotask } from "./observable";
import { HANDED_OVER, publish, reject, resolve, toCell } from "./promise";
import { canUnwind, overflow, traceHere } from "./stack";
import { state } from "./state";
import { type Cell, type Microtask, PromiseStatus, type Task } from "./types";

const AWAIT_STEPS = 4;
const CALL_STEPS = 8;

const MAX_NESTED_CALLS = 32;

/** An async generator hands out a value. */
export const YIELDED: object = {};
/** It was asked to return, which has to run its `finally` blocks. */
export const RETURNING: object = {};

let operand: unknown;

/** Gives what a body yields to signal `YIELDED` or `RETURNING`, with a value. */
export function signal(kind: object, value: unknown): object {
  operand = value;
  return kind;
}

function takeOperand(): unknown {
  const value = operand;
  operand = undefined;
  return value;
}

export type Body = Generator<unknown, unknown, unknown>;

export class Frame implements Microtask {
  next: Microtask | null = null;
  task: Task = state.task;
  /** The body resumes with this one's result, or with nothing after a preemption. */
  awaited: Cell | null = null;
  site = 0;
  callers = traceHere();
  readonly depth = R[Reg.AsyncDepth] + 1;

  constructor(
    readonly body: Body,
    public result: Cell,
  ) {}

  run(): void {
    const outerIndex = R[Reg.FrameIndex];
    const outerCallers = R[Reg.FrameCallers];
    const outerDepth = R[Reg.AsyncDepth];
    const top = ++R[Reg.Top];
    R[Reg.FrameIndex] = top;
    R[Reg.FrameCallers] = this.callers;
    R[Reg.AsyncDepth] = this.depth;
    try {
      this.advance(top);
    } finally {
      R[Reg.Top] = top - 1;
      R[Reg.FrameIndex] = outerIndex;
      R[Reg.FrameCallers] = outerCallers;
      R[Reg.AsyncDepth] = outerDepth;
    }
  }

  private advance(top: number): void {
    const { body } = this;
    const task = state.task;
    let cell = this.awaited;
    this.awaited = null;
    R[top] = this.site;

    for (let returning = false; ;) {
      let step: IteratorResult<unknown, unknown>;
      try {
        if (cell === null) step = returning ? body.return(takeOperand()) : body.next();
        else if (cell.status === PromiseStatus.Fulfilled) step = body.next(cell.value);
        else step = body.throw(cell.value);
      } catch (error) {
        return this.finish(PromiseStatus.Rejected, error);
      }
      const { value } = step;
      if (step.done) return this.finish(PromiseStatus.Fulfilled, value);

      // The call that was being made here has returned, so its `Site` flags are cleared.
      const site = (R[top] = this.site = (R[top] >> Entry.Shift) << Entry.Shift);
      if (value === HANDED_OVER) {
        cell = state.handedOver as Cell;
        state.handedOver = null;
      } else if (value === undefined && R[Reg.Turn] === Turn.Unwinding) {
        this.task = task;
        state.unwound.push(this);
        return;
      } else if (value === YIELDED) return this.pause(takeOperand());
      else if (value === RETURNING) {
        returning = true;
        cell = null;
        continue;
      } else cell = toCell(value);

      if ((R[Reg.Steps] += AWAIT_STEPS) > R[Reg.SliceEnd]) checkSlice();
      if (cell.status === PromiseStatus.Pending) {
        if (R[Reg.Turn] !== Turn.Unwinding && value !== HANDED_OVER) this.markPlace(task, site);
        break;
      }
      // With nothing else queued in the task, the microtask would run next anyway.
      const alone =
        task.firstMicrotask === null && task.interrupted === null && top === state.floor + 1;
      if (
        !alone ||
        R[Reg.Turn] === Turn.Unwinding ||
        cell.source !== task.id ||
        cell.status === PromiseStatus.Rejected
      )
        break;
      if (R[Reg.Turn] !== Turn.Quiet && offerTurn()) {
        // Preempted at the `await`: the rest of the body is the task's only microtask.
        task.callers = this.callers;
        task.site = site;
        this.awaited = cell;
        this.task = task;
        this.next = null;
        task.firstMicrotask = task.lastMicrotask = this;
        return;
      }
      if (task.branched) noteMicrotask();
    }
    this.awaited = cell;
    subscribe(cell, this);
  }

  private markPlace(task: Task, site: number): void {
    task.callers = this.callers;
    task.site = site;
  }

  protected finish(status: PromiseStatus, value: unknown): void {
    if (status === PromiseStatus.Fulfilled) resolve(this.result, value);
    else reject(this.result, value);
  }

  /** Only async generators yield. */
  protected pause(value: unknown): void {
    this.finish(PromiseStatus.Fulfilled, value);
  }
}

/** Runs an async function up to its first wait. `start` binds the arguments, which can throw. */
export function callAsync<A extends unknown[]>(
  start: (...args: A) => Body,
  self: unknown,
  args: A,
): unknown {
  const result = pendingCell();
  const top = R[Reg.Top];
  const site = R[top];
  if ((R[Reg.Steps] += CALL_STEPS) > R[Reg.SliceEnd]) checkSlice();
  try {
    // Awaited calls live on the heap, so nothing else would stop them from recursing for ever.
    if (R[Reg.AsyncDepth] >= LIMITS.callDepth || top >= Layout.StackEnd) overflow();
    const body = start.apply(self, args);
    R[top] = site;
    const frame = new Frame(body, result);
    if (top - state.floor < MAX_NESTED_CALLS || !canUnwind(top)) frame.run();
    else {
      // Unwinds with the same task to run next, so this call starts on an empty stack.
      state.unwound.push(frame);
      state.next = state.task;
      R[Reg.Turn] = Turn.Unwinding;
    }
  } catch (error) {
    R[top] = site;
    reject(result, error);
  }
  return publish(result);
}
