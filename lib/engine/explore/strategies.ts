/**
 * Ways to pick who runs. No one of them finds every kind of bug, so exploration takes them in turn.
 * Each gets the options that are tasks, timers and locks, and gives the index of one.
 */
import type { Decision } from "./conductor";
import type { Random } from "./random";

export type Strategy = (actors: readonly number[], decision: Decision) => number;

/** What earlier schedules showed of the program. */
export interface Experience {
  /** How many decisions a schedule has. */
  length: number;
  /** The places where a task has been offered a switch. */
  sites: number[];
}

/** Stays with the running task with the given probability, and else picks any. */
export function randomWalk(random: Random, stickiness: number): Strategy {
  return (actors, { running }) =>
    running !== 0 && random.chance(stickiness) ? 0 : random.below(actors.length);
}

class Priorities {
  private readonly levels = new Map<number, number>();
  private lowest = 0;

  constructor(private readonly random: Random) {}

  highest(actors: readonly number[]): number {
    let best = 0;
    let bestLevel = -Infinity;
    for (let index = 0; index < actors.length; index++) {
      const level = this.levels.get(actors[index]) ?? this.redraw(actors[index]);
      if (level > bestLevel) [best, bestLevel] = [index, level];
    }
    return best;
  }

  redraw(actor: number): number {
    const level = this.random.next();
    this.levels.set(actor, level);
    return level;
  }

  demote(actor: number): void {
    this.levels.set(actor, --this.lowest);
  }
}

/** Runs by fixed random priorities, and sends the running task to the back where `demotes` says. */
function byPriority(random: Random, demotes: (decision: Decision) => boolean): Strategy {
  const priorities = new Priorities(random);
  return (actors, decision) => {
    const { running, tired } = decision;
    if (running !== 0 && (demotes(decision) || tired)) priorities.demote(running);
    return priorities.highest(actors);
  };
}

/** Probabilistic concurrency testing: finds a bug that needs `depth` orderings with known odds. */
export function pct(random: Random, depth: number, { length }: Experience): Strategy {
  const changes = Array.from({ length: depth - 1 }, () => random.below(length)).sort(
    (a, b) => b - a,
  );
  return byPriority(random, ({ index }) => {
    const due = changes.length > 0 && index >= changes[changes.length - 1];
    if (due) changes.pop();
    return due;
  });
}

/** Partial-order sampling: each step has its own priority, so one can be put off for very long. */
export function partialOrder(random: Random): Strategy {
  const priorities = new Priorities(random);
  return (actors) => {
    const index = priorities.highest(actors);
    priorities.redraw(actors[index]);
    return index;
  };
}

/**
 * Holds tasks back at one or two lines for as long as anything else can run. A program has far
 * fewer lines than steps, so this opens a narrow window however late in the run it comes.
 */
export function pauseAtSites(random: Random, { sites }: Experience): Strategy {
  const paused = [random.oneOf(sites), random.chance(0.4) ? random.oneOf(sites) : -1];
  const probability = random.oneOf([1, 1, 0.5, 0.25]);
  return byPriority(random, ({ site }) => paused.includes(site) && random.chance(probability));
}

/** The plain schedule, with a few preemptions. */
export function fewDeviations(random: Random, count: number, { length }: Experience): Strategy {
  const at = Array.from({ length: count }, () => random.below(length));
  return (actors, { index, usual }) =>
    at.includes(index) ? (usual + 1 + random.below(actors.length - 1)) % actors.length : usual;
}
