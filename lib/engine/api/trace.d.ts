/** Regions, user tasks and logs that show in the timeline, and a flight recorder. */
declare module "go/trace" {
  import type { Context } from "go/context";

  /** Something that this module was told of, as a flight recorder holds it. */
  export interface TraceEvent {
    /** The instant at which it happened. */
    at: number;
    phase: "begin" | "end" | "log";
    /** The name of the user task or the region, or `category: message`. */
    text: string;
    /** The user task that it is part of. */
    task?: string;
  }

  /**
   * Begins a user task: one piece of work, however many tasks do it. The timeline groups under it
   * all that is traced with the context that it gives.
   *
   * ```ts
   * const [ctx, end] = newTask(background(), "order 7");
   * await withRegion(ctx, "pack", () => sleep(20));
   * end();
   * ```
   */
  export function newTask(ctx: Context, name: string): [Context, end: () => void];

  /**
   * Shows the time that `body` takes as a region on the calling task's lane.
   *
   * ```ts
   * console.log(await withRegion(background(), "add", () => 1 + 1)); // prints 2
   * ```
   */
  export function withRegion<T>(ctx: Context, name: string, body: () => T): Promise<Awaited<T>>;

  /**
   * Begins a region, and gives the function that ends it.
   *
   * ```ts
   * const end = startRegion(background(), "wait for stock");
   * await sleep(5);
   * end();
   * ```
   */
  export function startRegion(ctx: Context, name: string): () => void;

  /**
   * Puts a message on the timeline.
   *
   * ```ts
   * log(background(), "cache", "miss");
   * ```
   */
  export function log(ctx: Context, category: string, message: string): void;

  /**
   * Keeps the latest user tasks, regions and logs, to be looked at once something has gone wrong.
   *
   * ```ts
   * const recorder = new FlightRecorder(100);
   * recorder.start();
   * log(background(), "job", "old");
   * await sleep(500);
   * log(background(), "job", "slow");
   * console.log(recorder.snapshot().map((event) => event.text).join()); // prints job: slow
   * ```
   */
  export class FlightRecorder {
    /** Keeps the last `window` milliseconds, and at least the last 10,000 events in them. */
    constructor(window: number);
    /** Begins to record. */
    start(): void;
    /** Stops, and forgets what it held. */
    stop(): void;
    /** Gives what it holds, and marks that stretch on the timeline. */
    snapshot(): TraceEvent[];
  }
}
