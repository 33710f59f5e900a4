import { explain } from "../explain/findings";
import type { Finding } from "../report";
import type { Policy } from "../schedule/decision";
import type { ScheduleRun } from "../schedule/run";
import { isWorthRerunning, signature } from "./conclude";
import type { LoadedTarget } from "./exploration";
import { RandomSearch } from "./sampling/random-search";
import { shrink } from "./shrink";
import { shrinkSituation, situationSize, withValues } from "./shrink-situation";

const HARM_ATTEMPTS = 24;
const HARM_STEPS = 1_000_000;

/** Gives the schedule to show for a failure: shrunk, and for a race, harmful if possible. */
export function simplify(
  loaded: LoadedTarget,
  failing: ScheduleRun,
  findings: Finding[],
  seed: number,
): ScheduleRun {
  if (!isWorthRerunning(loaded, failing, findings)) return failing;
  const small = shrinkSituation(failing, ...rerunning(loaded, failing));
  const found = explain(small, loaded.budgets);
  const onlyRaces = found.every(({ kind }) => kind === "race");
  const harmful = onlyRaces ? findHarm(loaded, small, found, seed) : null;
  const start = harmful ?? small;
  const [run, failsAlike] = rerunning(loaded, start);
  return shrink(
    start,
    (policy) => run(withValues(start.deviations, policy)),
    (candidate) =>
      failsAlike(candidate) &&
      situationSize(candidate) <= situationSize(start) &&
      (harmful === null || showsHarm(candidate, small)),
  );
}

/** Gives a function that runs it under another policy, and one that says whether that failed alike. */
function rerunning(
  loaded: LoadedTarget,
  failing: ScheduleRun,
): [(policy: Policy) => ScheduleRun, (run: ScheduleRun) => boolean] {
  const wanted = signature(explain(failing, loaded.budgets));
  return [
    (policy) => loaded.run({ ...failing.setup, policy }),
    (run) => !run.abandoned && signature(explain(run, loaded.budgets)) === wanted,
  ];
}

function showsHarm(run: ScheduleRun, harmless: ScheduleRun): boolean {
  const sorted = ({ output }: ScheduleRun): string => output.split("\n").sort().join("\n");
  return run.findings.length > 0 || sorted(run) !== sorted(harmless);
}

/**
 * With the race detector on, exploration does not preempt at plain accesses, so a race is usually
 * found in a schedule where it does no harm. This searches briefly with such preemptions, for a
 * schedule with the same race that also fails a check or prints other lines.
 */
function findHarm(
  loaded: LoadedTarget,
  racy: ScheduleRun,
  races: Finding[],
  seed: number,
): ScheduleRun | null {
  const search = new RandomSearch(seed);
  const mode = { ...racy.setup.mode, fineGrained: true };
  for (let [attempts, steps] = [0, 0]; attempts < HARM_ATTEMPTS && steps < HARM_STEPS; attempts++) {
    const { policy } = search.next();
    const run = loaded.run({ ...racy.setup, mode, policy: withValues(racy.deviations, policy) });
    search.learn(run);
    steps += run.metrics.steps;
    const found = explain(run, loaded.budgets);
    const fits =
      found.some((finding) => signature([finding]) === signature([races[0]])) &&
      found.every(({ kind }) => kind === "race" || kind === "assertion");
    if (fits && !run.abandoned && showsHarm(run, racy)) return run;
    if (search.exhausted) break;
  }
  return null;
}
