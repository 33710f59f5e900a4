import { explain } from "../explain/findings";
import { formatCount } from "../format";
import { LIMITS } from "../limits";
import type { Finding } from "../report";
import { replaying } from "../schedule/policies";
import type { ScheduleRun } from "../schedule/run";
import type { Mode, Schedule } from "../token";
import { conclude } from "./conclude";
import type { Exploration, LoadedTarget } from "./exploration";
import { SharedSearch } from "./shared-search";
import { simplify } from "./simplify";

/** For when no schedule could be run to its end, which must not count as a pass. */
const TOO_MANY_STOPPED: Finding = {
  kind: "limit",
  message:
    `More than ${formatCount(LIMITS.stoppedTasks)} tasks are waiting inside plain functions at ` +
    "once, which is the limit. Start fewer, or make the function that waits async.",
  locations: [],
};

/** Runs schedules until one fails, `limit` have passed, the steps run out or none is left. */
export function explore(
  loaded: LoadedTarget,
  mode: Mode,
  limit: number,
  seed: number,
): Exploration {
  // Equivalent schedules differ in their peaks and steps, so a proof says nothing of those.
  const hasBudget = Object.keys(loaded.budgets).some((name) => name !== "virtualMs");
  const search = new SharedSearch(seed, limit, hasBudget);
  const allowance = Math.max(LIMITS.stepsPerExploration, limit * LIMITS.stepsPerSchedule);
  let first: ScheduleRun | undefined;
  let last: ScheduleRun;
  let [schedules, abandoned, steps] = [0, 0, 0];
  do {
    last = loaded.run({ mode, ...search.next() });
    search.learn(last);
    steps += last.metrics.steps;
    if (last.abandoned) {
      abandoned++;
      continue;
    }
    if (last.starvedClock && !mode.pollingTakesTime) {
      const again = explore(
        loaded,
        { ...mode, pollingTakesTime: true },
        Math.max(limit - schedules, 1),
        seed,
      );
      return { ...again, schedules: schedules + again.schedules };
    }
    schedules++;
    loaded.onSchedule(last);
    first ??= last;
    const findings = explain(last, loaded.budgets);
    if (findings.length > 0)
      return { ...conclude(loaded, simplify(loaded, last, findings, seed)), schedules };
  } while (Math.max(schedules, abandoned) < limit && steps < allowance && !search.exhausted);

  const orders = search.provedOrders;
  const tooHeavy = schedules < limit && !search.exhausted && orders === undefined;
  const concluded = conclude(loaded, first ?? last);
  if (first === undefined) concluded.findings = [TOO_MANY_STOPPED];
  return { ...concluded, schedules: Math.max(schedules, 1), orders, tooHeavy };
}

/** Runs the one schedule of a token. */
export function replay(
  loaded: LoadedTarget,
  { mode, randomSeed, forcedDraws, deviations, input }: Schedule,
): Exploration {
  const run = loaded.run({ mode, randomSeed, forcedDraws, input, policy: replaying(deviations) });
  loaded.onSchedule(run);
  return conclude(loaded, run);
}
