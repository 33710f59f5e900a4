/**
 * Strategies that go by where in the code tasks are. A program has far fewer sites than steps, so
 * the odds of stopping a task at the right one do not fall as the run gets longer.
 */
import type { Random } from "../../random";
import { highest, type Priorities, type ProgramStats, type Strategy } from "./strategies";

/**
 * A variant of `basicPos` that follows no paper: the random priority belongs to the site at
 * which a task could be preempted, and not to its step. Tasks therefore pile up at the sites of low
 * priority, such as between a check and its act. `sharing` is the chance that a site has one
 * priority for all tasks, and not one for each.
 *
 * Invariant: a site keeps its priority for the whole schedule, but for a tiny tie-breaker. A task
 * that is new or has been woken is at no known site and draws one, and a yielding task goes last.
 */
export function byLine(random: Random, sharing: number): Strategy {
  const shared = new Map<number, number | null>();
  const own = new Map<number, number>();
  const priorities: Priorities = new Map();
  let lowest = 0;

  const priorityAt = (site: number, place: number): number => {
    if (!shared.has(site)) shared.set(site, random.chance(sharing) ? random.next() : null);
    const common = shared.get(site) ?? null;
    if (common !== null) return common + random.next() / 1e6;
    if (!own.has(place)) own.set(place, random.next());
    return own.get(place) as number;
  };

  return (actors, { running, site, place, yielding }) => {
    if (running !== 0) priorities.set(running, yielding ? --lowest : priorityAt(site, place));
    const index = highest(actors, priorities, random);
    // If it blocks before the next pick, it will wake at another site.
    priorities.set(actors[index], undefined);
    return index;
  };
}

/** At which visits of a line a task is parked: all, some, the last ones, or one at random. */
type Trigger = (visit: number, place: number) => boolean;

function trigger(random: Random, { counts: { visits } }: ProgramStats): Trigger {
  const last = (place: number): number => visits.get(place) ?? 0;
  const fraction = random.next();
  return random.oneOf<Trigger>([
    () => true,
    () => true,
    () => random.chance(0.4),
    (visit, place) => visit >= last(place),
    (visit, place) => visit >= last(place) - 1 && random.chance(0.5),
    (visit, place) => visit === Math.floor(fraction * (last(place) + 1)),
  ]);
}

/**
 * Parks tasks that reach one of a few sites, and lets one go whenever nothing else can run. That is
 * how RaceFuzzer postpones threads: Sen, "Race Directed Random Testing of Concurrent Programs",
 * PLDI 2008.
 *
 * Departures: the sites are drawn at random, with a bias to rare ones, and are not a predicted
 * race. A parked task is not let go when another reaches a conflicting access.
 *
 * Invariant: a parked task has a priority of at most zero, below those that are drawn.
 */
export function parking(random: Random, stats: ProgramStats): Strategy {
  const { sites } = stats.counts;
  const rareSites = sites.slice(0, Math.ceil(sites.length / 4));
  const lines = new Map<number, Trigger>();
  for (let left = random.oneOf([1, 1, 2, 2, 3]); left > 0; left--) {
    lines.set(random.oneOf(random.chance(0.5) ? sites : rareSites), trigger(random, stats));
  }
  // Redrawing after every pick keeps tasks level, so that several reach a late site together.
  const inStep = random.chance(0.5);
  const releaseInOrder = random.chance(0.5);
  const priorities: Priorities = new Map();
  const parked = new Set<number>();
  let lowest = 0;

  return (actors, { running, site, visit, place, yielding }) => {
    if (running !== 0 && (yielding || lines.get(site)?.(visit, place))) {
      priorities.set(running, releaseInOrder || yielding ? --lowest : -random.next());
      parked.add(running);
    }
    const index = highest(actors, priorities, random);
    if ((parked.delete(actors[index]) || inStep) && !yielding)
      priorities.set(actors[index], undefined);
    return index;
  };
}
