import type { ScheduleRun } from "../schedule/run";
import type { Setup } from "../schedule/setup";

export type Proposal = Pick<Setup, "policy" | "randomSeed" | "forcedDraws" | "follower">;

/** Chooses which schedule to run next. Calls alternate: `next`, then `learn` with that run. */
export interface Search {
  next(): Proposal;
  learn(run: ScheduleRun): void;
  /** It has no schedule left to propose. */
  readonly exhausted: boolean;
}
