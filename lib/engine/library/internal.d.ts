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
  /** The bare parts of a primitive. */
  export class SyncPoint {
    /** Begins a step that reads shared state. Other tasks may get a turn first. */
    look(): void;
    /** The same for a step that changes it. */
    change(): void;
    /** The same for a change that gives the same state before or after any other of its kind. */
    share(): void;
    /** Orders the running task after every `release` so far. */
    acquire(): void;
    release(): void;
  }
  /** Asks exploration for the number of an option. `protocol/scenarios.ts` has the fields. */
  export function chooseValue(
    choice: { label: string } & (
      { options: string[]; isRare?: boolean } | { least: number; count: number }
    ),
  ): number;
  export function situation(words: string): void;
  /** Freezes a task before an operation that exploration chooses, or lets it through. */
  export class Freezer {
    constructor(label: string);
    /** The task calls these two, around the code in which it may be frozen. */
    enter(): void;
    leave(): void;
    /** Waits until it is frozen or has left. */
    stopped(): Promise<void>;
    thaw(): void;
  }
  /** How often the clock has left an instant at which a task ran, and how often because tasks were only spinning. */
  export function clockMoves(): { afterWork: number; underSpinning: number };
  export function taskId(): number;
  /**
   * Tells the race detector that the caller of the running plain function reads or writes an
   * object, or its first `length` elements.
   */
  export function reportAccess(target: object, writes: boolean, length?: number): void;
  /** Counts the steps of a built-in that goes through a string or a collection. */
  export function chargeFor(value: unknown): void;
  /** Says what to print for an object whose state is private: fields, or pairs of strings. */
  export function showAs(value: object, contents: () => object): void;
  export function errorAt(t: TB, place: number, message: string): void;
}
