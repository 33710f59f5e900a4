import { Event, Op, Reg, Touch } from "../../protocol";
import { formatValue } from "../js/format-value";
import { acquire, log, newId, R, release } from "../kernel/bridge";
import { touch } from "../kernel/footprint";
import { begin } from "../kernel/operation";
import { noteProgress } from "../kernel/spinning";
import { expose } from "../tools/exposed";
import { tellHeld } from "../tools/narration";

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** A write happens before each operation that sees its value, or a value computed from it. */
export class Atomic<T> {
  readonly #id = newId();
  #value: T;

  constructor(initial: T) {
    this.#value = initial;
    if (R[Reg.Debugging])
      expose(this, { kind: "Atomic", id: this.#id, state: () => formatValue(this.#value, 0) });
  }

  load(): T {
    begin(Op.Load, this.#id);
    acquire(this.#id);
    return this.#value;
  }

  store(value: T): void {
    begin(Op.Store, this.#id);
    log(Event.Overwrite, this.#id, 0, 0);
    this.#value = value;
  }

  swap(value: T): T {
    begin(Op.Swap, this.#id);
    const old = this.#value;
    this.#update(value);
    return old;
  }

  compareAndSwap(expected: T, value: T): boolean {
    begin(Op.CompareAndSwap, this.#id);
    const matches = sameValue(this.#value, expected);
    if (matches) this.#update(value);
    else {
      acquire(this.#id);
      touch(this.#id, Touch.Read);
      if (R[Reg.Recording]) tellHeld(this.#value);
    }
    return matches;
  }

  add(this: Atomic<number>, delta: number): number {
    begin(Op.Update, this.#id);
    this.#update(this.#value + delta);
    return this.#value;
  }

  #update(value: T): void {
    if (value !== this.#value) noteProgress();
    touch(this.#id, Object.is(value, this.#value) ? Touch.Rewrite : Touch.Write);
    acquire(this.#id);
    release(this.#id);
    this.#value = value;
  }
}
