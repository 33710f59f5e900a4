/** Strategies that go by what each actor's next step is likely to touch (`Foresight`). */
import type { Random } from "../../random";
import type { Foresight } from "./foresight";
import { highest, type Priorities, type ProgramStats, type Strategy } from "./strategies";

/** That a focus leaves out the things whose order seems not to matter. */
const TELLING_CHANCE = 0.85;

/**
 * Follows POS: Yuan, Yang and Gu, "Partial Order Aware Concurrency Sampling", CAV 2018. It is
 * `basicPos`, and each step that conflicts with the one that ran draws its priority again.
 *
 * Departure: conflicts are guessed, and only from the first thing that a step touches.
 */
export function pos(random: Random, foresight: Foresight): Strategy {
  const priorities: Priorities = new Map();
  return (actors) => {
    const index = highest(actors, priorities, random);
    const taken = foresight.nextOf(actors[index]);
    priorities.set(actors[index], undefined);
    if (!taken?.resource) return index;
    for (const actor of actors) {
      const next = foresight.nextOf(actor);
      const conflicts = next?.resource === taken.resource && !(next.onlyReads && taken.onlyReads);
      if (conflicts) priorities.set(actor, undefined);
    }
    return index;
  };
}

/**
 * `byLine`, with a priority for each kind of next step in place of each site. However many tasks
 * run the same code, they all wait at one step with the odds that one would.
 */
export function byStep(random: Random, foresight: Foresight, sharing: number): Strategy {
  const shared = new Map<number, number | null>();
  const priorities: Priorities = new Map();
  let lowest = 0;

  const priorityOf = (kind: number): number | undefined => {
    if (!shared.has(kind)) shared.set(kind, random.chance(sharing) ? random.next() : null);
    const common = shared.get(kind) ?? null;
    return common === null ? undefined : common + random.next() / 1e6;
  };

  return (actors, { running, yielding }) => {
    if (running !== 0 && yielding) priorities.set(running, --lowest);
    for (const actor of actors) {
      const next = priorities.get(actor) === undefined && foresight.nextOf(actor);
      if (next) priorities.set(actor, priorityOf(next.kind));
    }
    const index = highest(actors, priorities, random);
    priorities.set(actors[index], undefined);
    return index;
  };
}

/**
 * Follows the selective half of SURW ("Selectively Uniform Concurrency Testing", ASPLOS 2025): only
 * the steps on a few shared things are interleaved with care. All others go first, so the tasks
 * meet at those things however much other work each has on the way.
 *
 * Departure: `inner` orders those steps, where the paper weighs each task by how many it has left.
 */
export function focused(
  random: Random,
  { foresight, matters }: ProgramStats,
  share: number,
  inner: Strategy,
): Strategy {
  const telling = foresight.contended.filter(matters);
  const contended =
    telling.length > 0 && random.chance(TELLING_CHANCE) ? telling : foresight.contended;
  const focus = new Set([random.oneOf(contended), ...contended.filter(() => random.chance(share))]);
  const priorities: Priorities = new Map();
  return (actors, decision) => {
    const spinning = decision.yielding ? decision.running : 0;
    const elsewhere = actors.filter((actor) => {
      const next = foresight.nextOf(actor);
      return next !== undefined && !focus.has(next.resource) && actor !== spinning;
    });
    if (elsewhere.length === 0) return inner(actors, decision);
    const actor = elsewhere[highest(elsewhere, priorities, random)];
    priorities.set(actor, undefined);
    return actors.indexOf(actor);
  };
}
