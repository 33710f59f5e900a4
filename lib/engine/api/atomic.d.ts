/** A value that tasks can share without a lock. */
declare module "go/atomic" {
  /**
   * One value that tasks may share with no lock. Each call is a single step, but another task can
   * run between two calls.
   *
   * ```ts
   * const hits = new Atomic(0);
   * const visitors = new WaitGroup();
   * for (let i = 0; i < 3; i++) visitors.go(() => hits.add(1));
   * await visitors.wait();
   * console.log(hits.load()); // prints 3
   * ```
   */
  export class Atomic<T> {
    /** Starts out holding `initial`. */
    constructor(initial: T);
    /** Reads the value. */
    load(): T;
    /** Replaces the value. */
    store(value: T): void;
    /** Replaces the value, and returns the old one. */
    swap(value: T): T;
    /**
     * Stores `value` only if it holds `expected`, and says whether it did. Objects match by
     * identity.
     */
    compareAndSwap(expected: T, value: T): boolean;
    /** Adds to a number, and returns the new value. */
    add(this: Atomic<number>, delta: number): number;
  }
}
