/** What the runtime gives the library, and not students. */
declare module "go/internal" {
  import type { TB } from "go/testing";

  export function deepEqual(got: unknown, want: unknown): boolean;
  /** Where two values differ, one line a place. Empty if they are deeply equal. */
  export function differences(got: unknown, want: unknown): string[];
  /** The words that `t.equal` uses, given the `differences`. */
  export function describeMismatch(got: unknown, want: unknown, found: string[]): string;
  /** A value as a message shows it. */
  export function show(value: unknown): string;
  /** Notes the student's calling line, for `errorAt`. */
  export function here(): number;
  /** Puts an event on the timeline, if one is being recorded. */
  export function traceEvent(event: {
    phase: "begin" | "end" | "log" | "snapshot";
    kind?: "task" | "region";
    id?: number;
    text: string;
    partOf?: string;
    milliseconds?: number;
  }): void;
  /** The run's own profile so far, by function, costliest first. */
  export function profile(
    kind: "cpu" | "heap" | "allocs" | "goroutine" | "block" | "mutex",
  ): { name: string; flat: number; cumulative: number }[];
  export function errorAt(t: TB, place: number, message: string): void;
}
