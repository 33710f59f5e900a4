/** A `Promise` that takes as many microtasks as the language's own, each in its subscriber's task. */
import { Op, Reg, Resource, Site, Touch, Turn } from "../../protocol";
import { newId, R, release } from "./bridge";
import { fulfilledCell, microtask, pendingCell, settle, whenSettled } from "./cell";
import { branch, noteCall, touch } from "./footprint";
import { begin } from "./operation";
import { dropped, TASK_EXIT } from "./panic";
import { callBack, droppedAt } from "./stack";
import { state } from "./state";
import { type Cell, PromiseStatus } from "./types";

type Settler = (value?: unknown) => void;
type Executor = (resolve: Settler, reject: Settler) => void;

/** Stands in for a promise that goes straight to an `await`, which saves making one. */
export const HANDED_OVER: object = Object.freeze(Object.create(null));

/** The cell that the next `new Promise` wraps, in place of running an executor. */
let adopted: Cell | null = null;

export let cellOf: (value: unknown) => Cell | null;

export class RuntimePromise {
  readonly #cell: Cell;

  static {
    cellOf = (value) =>
      typeof value === "object" && value !== null && #cell in value ? value.#cell : null;
  }

  constructor(executor?: Executor) {
    if (adopted !== null) {
      this.#cell = adopted;
      adopted = null;
      return;
    }
    if (typeof executor !== "function") {
      throw new TypeError(`Promise resolver ${String(executor)} is not a function`);
    }
    branch();
    const [resolve, reject] = settlers((this.#cell = pendingCell()), true);
    try {
      callBack(() => executor(resolve, reject));
    } catch (error) {
      if (error === TASK_EXIT) throw error;
      reject(error);
    }
  }

  then(onFulfilled?: unknown, onRejected?: unknown): RuntimePromise {
    const source = this.#cell;
    const derived = promiseOfClass(this.constructor);
    react(source, derived.#cell, onFulfilled, onRejected);
    if (droppedAt() !== 0) dropped.add(derived.#cell);
    return derived;
  }

  catch(onRejected?: unknown): RuntimePromise {
    return this.then(undefined, onRejected);
  }

  finally(onFinally?: unknown): RuntimePromise {
    if (typeof onFinally !== "function") return this.then();
    const after = (pass: (value: unknown) => unknown) => (value: unknown) =>
      resolvedAs(
        this.constructor,
        callBack(() => onFinally()),
      ).then(() => pass(value));
    const rethrow = after((reason) => {
      throw reason;
    });
    seesTaskExit.add(rethrow);
    return this.then(
      after((value) => value),
      rethrow,
    );
  }
}

/** The handlers that `finally` makes, which alone run when a test is stopped. */
const seesTaskExit = new WeakSet<object>();

/** A pending promise, of a subclass if `type` is one. */
export function promiseOfClass(type: unknown): RuntimePromise {
  branch();
  const isSubclass = typeof type === "function" && type.prototype instanceof RuntimePromise;
  return isSubclass ? new (type as typeof RuntimePromise)(() => {}) : wrap(pendingCell());
}

/** `type.resolve(value)`. */
export function resolvedAs(type: unknown, value: unknown): RuntimePromise {
  if (cellOf(value) !== null && (value as object).constructor === type)
    return value as RuntimePromise;
  const promise = promiseOfClass(type);
  resolve(cellOf(promise) as Cell, value);
  return promise;
}

export function wrap(cell: Cell): RuntimePromise {
  adopted = cell;
  return new RuntimePromise();
}

/** Gives a cell to the student code that is calling. */
export function publish<T = void>(cell: Cell): Promise<T> {
  if (R[R[Reg.Top]] & Site.Awaited) {
    state.handedOver = cell;
    return HANDED_OVER as Promise<T>;
  }
  if (droppedAt() !== 0) dropped.add(cell);
  noteCall(R[Reg.Top]);
  return wrap(cell) as unknown as Promise<T>;
}

/** Fails a call that gives a promise. One that is awaited at once saves making it. */
export function publishFailure(reason: unknown): Promise<never> {
  if (R[R[Reg.Top]] & Site.Awaited) throw reason;
  const cell = pendingCell();
  reject(cell, reason);
  return publish(cell);
}

/** The value of a settled cell, returned or thrown. */
export function unwrap(cell: Cell): unknown {
  if (cell.status === PromiseStatus.Rejected) throw cell.value;
  return cell.value;
}

export function toCell(value: unknown): Cell {
  const own = cellOf(value);
  if (own !== null && (value as object).constructor === RuntimePromise) return own;
  if (typeof value !== "object" && typeof value !== "function") return fulfilledCell(value);
  const cell = pendingCell();
  resolve(cell, value);
  return cell;
}

export function reject(cell: Cell, reason: unknown): void {
  settle(cell, PromiseStatus.Rejected, reason, R[Reg.Task]);
}

export function resolve(cell: Cell, value: unknown): void {
  let then: unknown;
  if ((typeof value === "object" && value !== null) || typeof value === "function") {
    if (cellOf(value) === cell) {
      return reject(cell, new TypeError("Chaining cycle detected for promise #<Promise>"));
    }
    try {
      then = (value as { then?: unknown }).then;
    } catch (error) {
      return reject(cell, error);
    }
  }
  if (typeof then !== "function") return settle(cell, PromiseStatus.Fulfilled, value, R[Reg.Task]);
  follow(cell, value, then as Executor);
}

function follow(cell: Cell, thenable: unknown, then: Executor): void {
  // Waiters are ordered after whoever settles the cell in the end, and not after this `resolve`.
  cell.source = 0;
  const inner = then === RuntimePromise.prototype.then ? cellOf(thenable) : null;
  microtask(() => {
    if (inner !== null) return react(inner, cell, undefined, undefined);
    branch();
    const [onFulfilled, onRejected] = settlers(cell, false);
    try {
      then.call(thenable, onFulfilled, onRejected);
    } catch (error) {
      onRejected(error);
    }
  });
}

/** An executor's two functions. Another task can observe a call, so it is an operation. */
export function settlers(cell: Cell, observable: boolean): [resolve: Settler, reject: Settler] {
  let used = false;
  const maker = R[Reg.Task];
  const once =
    (finish: (cell: Cell, value: unknown) => void): Settler =>
    (value) => {
      const shared = observable && R[Reg.Shared] !== 0;
      if (shared) begin(Op.Resolve, 0);
      touch(Resource.Microtasks - maker, Touch.Write);
      if (used) return;
      used = true;
      if (shared) release(-(cell.source = -newId()));
      finish(cell, value);
    };
  return [once(resolve), once(reject)];
}

/** `then`, for the runtime's own use. */
export function andThen(source: Cell, next: (value: unknown) => unknown): Cell {
  const derived = pendingCell();
  react(source, derived, next, undefined);
  return derived;
}

function react(source: Cell, derived: Cell, onFulfilled: unknown, onRejected: unknown): void {
  whenSettled(source, () => {
    const { status, value } = source;
    const handler = status === PromiseStatus.Fulfilled ? onFulfilled : onRejected;
    if (typeof handler === "function" && (value !== TASK_EXIT || seesTaskExit.has(handler))) {
      resolveWithResult(derived, () => handler(value));
    } else if (status === PromiseStatus.Fulfilled) resolve(derived, value);
    else reject(derived, value);
  });
}

/** Resolves `cell` with what `body` gives, once an async `body` has reached its first `await`. */
export function resolveWithResult(cell: Cell, body: () => unknown): void {
  let result: unknown;
  try {
    result = body();
  } catch (error) {
    return reject(cell, error);
  }
  if (R[Reg.Turn] !== Turn.Unwinding) return resolve(cell, result);
  state.unwound.push({ next: null, task: state.task, run: () => resolve(cell, result) });
}
