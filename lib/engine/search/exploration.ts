import type { Budgets, Finding } from "../report";
import type { ScheduleRun } from "../schedule/run";
import type { Setup } from "../schedule/setup";

/** One program or one test, loaded and ready to run. */
export interface LoadedTarget {
  run(setup: Setup): ScheduleRun;
  /** `testId` of the test, or 0 for a program. */
  test: number;
  budgets: Budgets;
  /** A failure only has to be found, not shrunk or explained. */
  failFast: boolean;
  /** Sees every schedule that counts, and none that only serves to shrink or explain. */
  onSchedule(run: ScheduleRun): void;
  /** While `work` lasts, `run` runs the narrated code (`compile/narration.ts`), if that compiles. */
  narrating?<T>(work: () => T): T | undefined;
}

/** What came of exploring or replaying one target. */
export interface Exploration {
  /** The failing schedule if there is one, else the first. */
  shown: ScheduleRun;
  /** The token of `shown`. */
  replay: string;
  findings: Finding[];
  schedules: number;
  /** How many different orders there are, if that has been proved and none has a finding. */
  orders?: number;
  /** It stopped short because the schedules were so long. */
  tooHeavy: boolean;
}
