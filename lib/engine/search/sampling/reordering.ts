/** Repeats an earlier schedule with one task's steps moved past those of the others. */
import type { Foresight } from "./foresight";
import type { History, Operation } from "./history";
import type { Route, Steering } from "./route";

export interface Reordering {
  history: History;
  /** The decisions from this one up to that of `second` are the ones to reorder. */
  from: number;
  /** Of two tasks. `second` is to come before what the task of `first` did in those decisions. */
  first: Operation;
  second: Operation;
  /** The first task is put off. Otherwise the second is brought forward. */
  delays: boolean;
  /** The steps after those keep their order too. Otherwise the strategy takes over there. */
  keepsRest: boolean;
}

/**
 * Each step has the time of its old decision, or a new one if it is moved, and the earliest runs.
 * A step that the old schedule did not have takes the time of its task's last.
 */
export function reorder(reordering: Reordering, foresight: Foresight): Route {
  const { history, from, first, second, delays, keepsRest } = reordering;
  const to = second.decision;
  const [moved, movedTo] = delays ? [first.task, to + 0.5] : [second.task, from - 0.5];
  const times = new Map<number, number>();
  history.picks.forEach(({ actor, moment }, at) =>
    times.set(moment, actor === moved && at >= from && at <= to ? movedTo : at),
  );
  const latest = new Map<number, number>();

  const steering: Steering = (strategy) => (actors, decision) => {
    let [option, earliest] = [0, Infinity];
    actors.forEach((actor, at) => {
      const time = times.get(foresight.momentOf(actor)) ?? latest.get(actor) ?? from;
      const spins = decision.yielding && actor === decision.running;
      if (time < earliest && !spins) [option, earliest] = [at, time];
    });
    if (!keepsRest && earliest >= to + 1) return strategy(actors, decision);
    latest.set(actors[option], earliest);
    return option;
  };
  return { path: history.path, index: from, held: 0, steering };
}
