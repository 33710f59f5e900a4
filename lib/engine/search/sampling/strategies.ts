/**
 * Randomised ways to pick who runs. No one of them finds every kind of bug, so `RandomSearch` takes
 * them in turn, and makes a new one for each schedule.
 *
 * Invariants, for every strategy: it draws only from the `Random` that it is given, so a seed
 * repeats it, and it need not be fair, since `samplingPolicy` sees to that.
 */
import type { Random } from "../../random";
import type { Decision } from "../../schedule/decision";
import type { Foresight } from "./foresight";
import type { SiteCounts } from "./site-counts";

/** Gives an index into `actors`, which leaves out the clock and any task that the policy holds. */
export type Strategy = (actors: readonly number[], decision: Decision) => number;

/** What earlier schedules showed of the program. */
export interface ProgramStats {
  /** About how many decisions a schedule has within the strategy's window. */
  length: number;
  counts: SiteCounts;
  foresight: Foresight;
  /** Whether the order of the operations on a thing could change what a task does. */
  matters: (subject: number) => boolean;
}

/**
 * A random walk: any actor, with equal odds. It departs from a uniform walk by first staying with
 * the running task with probability `stickiness`, which gives tasks longer unbroken runs.
 */
export function randomWalk(random: Random, stickiness: number): Strategy {
  return (actors, { running }) =>
    running !== 0 && random.chance(stickiness) ? 0 : random.below(actors.length);
}

/** By actor. To clear one, set it to `undefined`: deleting would keep rebuilding the table. */
export type Priorities = Map<number, number | undefined>;

/** The index of the actor with the highest priority. One that has none draws one from [0, 1). */
export function highest(actors: readonly number[], priorities: Priorities, random: Random): number {
  let best = 0;
  let bestPriority = -Infinity;
  for (let index = 0; index < actors.length; index++) {
    let priority = priorities.get(actors[index]);
    if (priority === undefined) priorities.set(actors[index], (priority = random.next()));
    if (priority <= bestPriority) continue;
    best = index;
    bestPriority = priority;
  }
  return best;
}

/**
 * Follows PCT: Burckhardt, Kothari, Musuvathi and Nagarakatte, "A Randomized Scheduler with
 * Probabilistic Guarantees of Finding Bugs", ASPLOS 2010. Each actor has a random priority, the
 * highest runs, and at `depth - 1` random change points the running task's priority drops.
 *
 * Departures: change points are counted in decisions, out of a length estimated from earlier
 * schedules. One that falls where no task is running waits for the next decision where one is. A
 * yielding task drops too. With these and the policy's fairness, the paper's bound on the odds of
 * finding a bug does not carry over.
 *
 * Invariant: a priority changes only by dropping below all others.
 */
export function pct(random: Random, depth: number, { length }: ProgramStats): Strategy {
  const changes = Array.from({ length: depth - 1 }, () => random.below(length)).sort(
    (a, b) => b - a,
  );
  const priorities: Priorities = new Map();
  let lowest = 0;
  return (actors, { index, running, yielding }) => {
    const due = running !== 0 && changes.length > 0 && index >= changes[changes.length - 1];
    if (due) changes.pop();
    if (due || yielding) priorities.set(running, --lowest);
    return highest(actors, priorities, random);
  };
}

/**
 * Follows BasicPOS: Yuan, Yang and Gu, "Partial Order Aware Concurrency Sampling", CAV 2018. Each
 * actor's next step has a random priority and the highest runs, so one step can be put off while
 * many others pass, which a random walk almost never does.
 *
 * Invariant: an actor keeps its priority until it is picked.
 */
export function basicPos(random: Random): Strategy {
  const priorities: Priorities = new Map();
  return (actors) => {
    const index = highest(actors, priorities, random);
    priorities.set(actors[index], undefined);
    return index;
  };
}
