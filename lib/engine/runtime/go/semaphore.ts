import { Event, Op, Reg, Touch } from "../../protocol";
import { acquire, logFor, newId, R, release } from "../kernel/bridge";
import { fulfilledCell } from "../kernel/cell";
import { touch } from "../kernel/footprint";
import { markObservable } from "../kernel/observable";
import { begin, block, BLOCKING, waiterOf, wake } from "../kernel/operation";
import { andThen, publish, publishFailure } from "../kernel/promise";
import { type Cell, PromiseStatus } from "../kernel/types";
import { type Link, WaitQueue } from "../kernel/wait-queue";
import { expose } from "../tools/exposed";
import { type Cancellation, cancellationOf, type Context } from "./context";

interface Waiter extends Link<Waiter> {
  readonly weight: number;
  readonly cell: Cell;
  stopListening: (() => void) | null;
}

function requireWeight(weight: number): void {
  if (!(weight >= 0)) throw new RangeError("semaphore: a size or a weight must be 0 or more");
}

/** First come, first served: a heavy waiter keeps lighter ones behind it. */
export class Semaphore {
  readonly #id = newId();
  readonly #size: number;
  readonly #waiters = new WaitQueue<Waiter>();
  #held = 0;

  constructor(size: number) {
    requireWeight(size);
    this.#size = size;
    if (R[Reg.Debugging])
      expose(this, {
        kind: "Semaphore",
        id: this.#id,
        state: () => `${this.#held} of ${size} held`,
      });
  }

  acquire(first: Context | number = 1, second = 1): Promise<void> {
    const hasContext = typeof first === "object" && first !== null;
    const cancellation = hasContext ? cancellationOf(first) : null;
    const weight = hasContext ? second : first;
    requireWeight(weight);
    begin(Op.SemAcquire, this.#id, BLOCKING);
    if (cancellation?.observe()) return publishFailure(cancellation.error);
    if (this.#take(weight)) return publish(fulfilledCell(undefined));
    const cell = block(Op.SemAcquire, { id: this.#id });
    const waiter: Waiter = { weight, cell, stopListening: null, before: null, after: null };
    // As in Go, one that can never fit holds nobody else up.
    if (weight <= this.#size) this.#waiters.push(waiter);
    return publish(cancellation ? this.#unlessCancelled(waiter, cancellation) : cell);
  }

  tryAcquire(weight = 1): boolean {
    requireWeight(weight);
    begin(Op.TryLock, this.#id);
    touch(this.#id, Touch.Write);
    return this.#take(weight);
  }

  release(weight = 1): void {
    requireWeight(weight);
    begin(Op.SemRelease, this.#id);
    if (weight > this.#held) throw new Error("semaphore: released more than held");
    this.#held -= weight;
    release(this.#id);
    this.#admit();
  }

  #unlessCancelled(waiter: Waiter, cancellation: Cancellation): Cell {
    const { weight, cell } = waiter;
    waiter.stopListening = cancellation.listen((error) => {
      touch(this.#id, Touch.Write);
      if (weight <= this.#size) this.#waiters.remove(waiter);
      logFor(waiterOf(cell), Event.Acquire, cancellation.channel.id, 0, 0);
      wake(cell, error, PromiseStatus.Rejected);
      this.#admit();
    }, waiterOf(cell));
    // As in Go, a waiter that is admitted and then finds its context done gives the permits back.
    return andThen(cell, () => {
      markObservable();
      if (!cancellation.observe()) return;
      Semaphore.prototype.release.call(this, weight);
      throw cancellation.error;
    });
  }

  #admit(): void {
    const waiters = this.#waiters;
    while (waiters.first !== null && this.#held + waiters.first.weight <= this.#size) {
      const { weight, cell, stopListening } = waiters.shift() as Waiter;
      stopListening?.();
      this.#held += weight;
      logFor(waiterOf(cell), Event.Acquire, this.#id, 0, 0);
      wake(cell);
    }
  }

  #take(weight: number): boolean {
    if (this.#waiters.size !== 0 || this.#held + weight > this.#size) return false;
    this.#held += weight;
    acquire(this.#id);
    return true;
  }
}
