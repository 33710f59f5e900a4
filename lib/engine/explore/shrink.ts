import { approximating, type Deviation, type Policy } from "./conductor";

const MAX_ATTEMPTS = 400;
const MAX_STEPS = 3_000_000;

interface Shrinkable {
  deviations: Deviation[];
  metrics: { steps: number };
}

/** Takes deviations out of a failing schedule, in ever smaller runs, while it still fails alike. */
export function shrink<Run extends Shrinkable>(
  failing: Run,
  run: (policy: Policy) => Run,
  failsAlike: (candidate: Run) => boolean,
): Run {
  let best = failing;
  let attempts = 0;
  let steps = failing.metrics.steps;

  const tryWithout = (from: number, count: number): boolean => {
    if (++attempts > MAX_ATTEMPTS || steps > MAX_STEPS) return false;
    const candidate = run(approximating(best.deviations.toSpliced(from, count)));
    steps += candidate.metrics.steps;
    if (candidate.deviations.length >= best.deviations.length || !failsAlike(candidate))
      return false;
    best = candidate;
    return true;
  };

  for (let size = best.deviations.length; size >= 1;) {
    let shrunk = false;
    // From the end, since taking out a late deviation leaves all before it as it was.
    for (
      let to = best.deviations.length;
      to > 0;
      to = Math.min(to - size, best.deviations.length)
    ) {
      shrunk = tryWithout(Math.max(to - size, 0), Math.min(size, to)) || shrunk;
    }
    if (size > 1) size = Math.ceil(size / 2);
    else if (!shrunk) break;
  }
  return best;
}
