/** Sleeps, timers and tickers, on the virtual clock. */
declare module "go/time" {
  import type { RecvChan } from "go";

  /**
   * The virtual clock, in milliseconds. It moves only when no task can run.
   *
   * ```ts
   * const start = now();
   * await sleep(3_600_000);
   * console.log(now() - start); // prints 3600000
   * ```
   */
  export function now(): number;

  /**
   * The milliseconds that have passed since `instant`.
   *
   * ```ts
   * const start = now();
   * await sleep(40);
   * console.log(since(start)); // prints 40
   * ```
   */
  export function since(instant: number): number;

  /**
   * The milliseconds left before `instant`. Negative once it has passed.
   *
   * ```ts
   * const closing = now() + 100;
   * await sleep(30);
   * console.log(until(closing)); // prints 70
   * ```
   */
  export function until(instant: number): number;

  /**
   * Waits for `duration` milliseconds. It is no way to wait for another task: it orders nothing.
   *
   * ```ts
   * await sleep(250);
   * console.log("rested"); // prints rested
   * ```
   */
  export function sleep(duration: number): Promise<void>;

  /**
   * A channel that delivers the time once, after `duration` milliseconds.
   *
   * ```ts
   * const reply = chan<string>();
   * const next = await select({ reply, timeout: after(100) });
   * console.log(next.case); // prints timeout
   * ```
   */
  export function after(duration: number): RecvChan<number>;

  /**
   * Starts `body` as a new task after `duration` milliseconds, unless it is stopped first.
   *
   * ```ts
   * const alarm = afterFunc(1000, () => console.log("too slow"));
   * await sleep(200);
   * console.log(alarm.stop()); // prints true
   * ```
   */
  export function afterFunc(
    duration: number,
    body: () => unknown,
  ): {
    /** Calls the task off, and says whether that was in time. */
    stop(): boolean;
    /** Sets the task to start `duration` from now, and says whether it was still to come. */
    reset(duration: number): boolean;
  };

  /**
   * Delivers the time once. As in Go 1.23 and later, no stale value follows `stop` or `reset`.
   *
   * ```ts
   * const start = now();
   * const idle = new Timer(100);
   * await sleep(60);
   * idle.reset(100);
   * await idle.c.recv();
   * console.log(since(start)); // prints 160
   * ```
   */
  export class Timer {
    /** Due in `duration` milliseconds. */
    constructor(duration: number);
    /** Carries the instant at which the timer was due. */
    readonly c: RecvChan<number>;
    /** Stops the timer, and says whether its value was still to be received. `c` stays open. */
    stop(): boolean;
    /** Makes it due `duration` from now, and says whether its value was still to be received. */
    reset(duration: number): boolean;
  }

  /**
   * Delivers the time again and again. It keeps one tick for a slow reader, and drops the rest.
   *
   * ```ts
   * const start = now();
   * const ticker = new Ticker(50);
   * for (let i = 0; i < 3; i++) await ticker.c.recv();
   * ticker.stop();
   * console.log(since(start)); // prints 150
   * ```
   */
  export class Ticker {
    /** Ticks every `period` milliseconds, which must be above 0. */
    constructor(period: number);
    /** Carries the instant at which each tick was due. */
    readonly c: RecvChan<number>;
    /** Stops the ticks. `c` stays open, so a loop over it does not end. */
    stop(): void;
    /** Starts again from now, with a new period. */
    reset(period: number): void;
  }
}
