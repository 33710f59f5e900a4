/** What the runtime gives the library, and not students. */
declare module "go/internal" {
  import type { T } from "go/testing";

  export function deepEqual(got: unknown, want: unknown): boolean;
  /** Where two values differ, one line a place. Empty if they are deeply equal. */
  export function differences(got: unknown, want: unknown): string[];
  /** The words that `t.equal` uses, given the `differences`. */
  export function describeMismatch(got: unknown, want: unknown, found: string[]): string;
  /** A value as a message shows it. */
  export function show(value: unknown): string;
  /** Notes the student's calling line, for `errorAt`. */
  export function here(): number;
  export function errorAt(t: T, place: number, message: string): void;
}
