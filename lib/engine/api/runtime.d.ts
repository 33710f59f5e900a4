/** What a program can learn of its own tasks and memory. */
declare module "go/runtime" {
  /**
   * How many tasks are alive, the main one included.
   *
   * ```ts
   * go(() => sleep(100));
   * console.log(numGoroutine()); // prints 2
   * ```
   */
  export function numGoroutine(): number;

  /**
   * Offers the turn to another task. It does not promise that any will take it.
   *
   * ```ts
   * const ready = new Atomic(false);
   * go(() => ready.store(true));
   * while (!ready.load()) await gosched();
   * ```
   */
  export function gosched(): Promise<void>;

  /**
   * The calling task's stack, or every task's with its state, laid out as a goroutine dump.
   *
   * ```ts
   * go(() => sleep(100), "napper");
   * console.log(stack(true));
   * ```
   */
  export function stack(all?: boolean): string;

  /**
   * Frees unreachable objects that refer to each other. Others go as soon as they are dropped.
   *
   * ```ts
   * gc();
   * console.log(readMemStats().heapAlloc);
   * ```
   */
  export function gc(): void;

  /**
   * The bytes that the program holds now, and the most that it has held.
   *
   * ```ts
   * const frame = new Uint8Array(500_000);
   * console.log(readMemStats().heapAlloc > frame.length / 2); // prints true
   * ```
   */
  export function readMemStats(): {
    heapAlloc: number;
    peakAlloc: number;
    /** The bytes of all allocations so far, freed or not, as benchmarks count them. */
    totalAlloc: number;
    /** How many allocations those were. */
    mallocs: number;
    /** How often `gc` has been called. */
    numForcedGC: number;
  };
}
