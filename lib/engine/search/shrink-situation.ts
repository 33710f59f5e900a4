/**
 * Looks for a schedule that fails alike with simpler values than those that the test was given.
 *
 * A smaller situation has other decisions, so the switches that made the larger one fail may not fit
 * it. Each candidate is therefore tried with those switches, and then with a few sampled schedules.
 *
 * Invariant: the result fails alike, and the sum of its values' options is no higher.
 */
import type { Deviation, Policy } from "../schedule/decision";
import { approximating } from "../schedule/policies";
import type { ScheduleRun } from "../schedule/run";
import { RandomSearch } from "./sampling/random-search";

const MAX_ATTEMPTS = 400;
const MAX_STEPS = 2_000_000;
const MAX_COUNTS = 2;
const MAX_ITEMS = 20;
const SAMPLED = 14;
const MAX_SAMPLED = 250;

const valuesOf = ({ deviations }: ScheduleRun): Deviation[] =>
  deviations.filter(({ isValue }) => isValue);

export function situationSize(run: ScheduleRun): number {
  return valuesOf(run).reduce((sum, { option }) => sum + option, 0);
}

/** Takes the values from `values`, and leaves all other decisions to `policy`. */
export function withValues(values: Deviation[], policy: Policy): Policy {
  const fixed = approximating(values);
  return (decision) => (decision.choice ? fixed : policy)(decision);
}

export function shrinkSituation(
  failing: ScheduleRun,
  run: (policy: Policy) => ScheduleRun,
  failsAlike: (candidate: ScheduleRun) => boolean,
): ScheduleRun {
  let best = failing;
  let [attempts, steps, sampled] = [0, 0, 0];
  const hasBudget = (): boolean => attempts < MAX_ATTEMPTS && steps < MAX_STEPS;

  const improves = (policy: Policy, search?: RandomSearch): boolean => {
    const candidate = run(policy);
    search?.learn(candidate);
    attempts++;
    steps += candidate.metrics.steps;
    if (situationSize(candidate) >= situationSize(best) || !failsAlike(candidate)) return false;
    best = candidate;
    return true;
  };

  const withSameSwitches = (values: Deviation[]): boolean =>
    hasBudget() && improves(withValues(values, approximating(best.deviations)));

  const withOtherSwitches = (values: Deviation[]): boolean => {
    const search = new RandomSearch(attempts, { remembers: false });
    for (let left = SAMPLED; left > 0 && sampled++ < MAX_SAMPLED && hasBudget(); left--)
      if (improves(withValues(values, search.next().policy), search)) return true;
    return false;
  };

  for (let hasImproved = true; hasImproved;) {
    const candidates = simplerThan(valuesOf(best));
    const needsSwitches = best.deviations.length > valuesOf(best).length;
    hasImproved =
      candidates.some(withSameSwitches) || (needsSwitches && candidates.some(withOtherSwitches));
  }
  return best;
}

/** The boldest first. Values with one label often have to change together, as tied delays do. */
function simplerThan(values: Deviation[]): Deviation[][] {
  const candidates = new Map<string, Deviation[]>();
  const add = (candidate: Deviation[]): void => {
    const kept = candidate.filter(({ option }) => option > 0);
    candidates.set(
      kept.map(({ place, visit, option }) => `${place} ${visit} ${option}`).join(),
      kept,
    );
  };
  for (const value of values.slice(0, MAX_ATTEMPTS / 10)) {
    for (const option of [0, 1, 2, 3, value.option >> 1, value.option - 1]) {
      if (option >= value.option) continue;
      const lowered = (each: Deviation): Deviation => ({
        ...each,
        option: Math.min(each.option, option),
      });
      add([...values.slice(0, values.indexOf(value)), lowered(value)]);
      add(withoutItems(values, value, 0, value.option - option));
      add(values.map((each) => (each.place === value.place ? lowered(each) : each)));
      add(values.map((each) => (each === value ? lowered(each) : each)));
    }
  }
  for (const count of values.slice(0, MAX_COUNTS)) {
    for (let item = 1; item <= Math.min(count.option, MAX_ITEMS); item++)
      add(withoutItems(values, count, item, 1));
  }
  return [...candidates.values()];
}

/** Takes `count` for the length of a list whose items ask for the values after it, and cuts some out. */
function withoutItems(
  values: Deviation[],
  count: Deviation,
  from: number,
  length: number,
): Deviation[] {
  return values.flatMap((each) => {
    if (each === count) return { ...each, option: each.option - length };
    if (each.index < count.index || each.visit < from) return each;
    return each.visit < from + length ? [] : { ...each, visit: each.visit - length };
  });
}
