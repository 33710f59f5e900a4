/** Profiles that a program takes of itself. */
declare module "go/pprof" {
  /** One function's share of a profile. */
  export interface Row {
    name: string;
    /** What it cost itself. */
    flat: number;
    /** That, and what the functions that it called cost. */
    cumulative: number;
  }

  /** A program's profile of itself. */
  export interface Profile {
    /** "steps", "B", "tasks" or "ns". */
    readonly unit: string;
    readonly total: number;
    /** The costliest first. */
    readonly rows: readonly Row[];
    /** The first rows, 10 unless told, as a table. */
    top(count?: number): string;
  }

  /**
   * The run so far: bytes in use (`heap`) or ever allocated (`allocs`), where the tasks are, how
   * long they were blocked, or how long each `unlock` had kept others waiting.
   *
   * ```ts
   * const load = () => new Uint8Array(50_000);
   * const kept = [load(), load()];
   * console.log(lookup("heap").rows[0].name, kept.length); // prints load 2
   * ```
   */
  export function lookup(kind: "heap" | "allocs" | "goroutine" | "block" | "mutex"): Profile;

  /**
   * Starts counting steps, and gives the function that stops and gives the profile.
   *
   * ```ts
   * function spin() {
   *   for (let n = 0; n < 100; n++);
   * }
   * const stop = startCPUProfile();
   * spin();
   * console.log(stop().rows[0].name); // prints spin
   * ```
   */
  export function startCPUProfile(): () => Profile;
}
