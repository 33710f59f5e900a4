/**
 * Remembers the states that schedules have been in, so that a later schedule can return to a rare
 * one and go on differently. A bug that needs several precise preemptions is then found one
 * preemption at a time, where chance would need them all at once.
 *
 * Follows Go-Explore ("Go-Explore: a New Approach for Hard-Exploration Problems",
 * arXiv:1901.10995): keep the visited states, return to a promising one without exploring, and
 * explore from there.
 *
 * Departures: a state is only a hash of where the runnable tasks were preempted, whichever task is
 * where, and ignores all data. Of the routes to a state, a random one is kept, not the best.
 *
 * Invariant: a schedule counts once towards each state that it meets.
 */
import { mix, type Random } from "../../random";
import type { Decision } from "../../schedule/decision";
import type { Path, Route } from "./route";

interface State extends Route {
  seen: number;
  /** The latest schedule that was in it. */
  latest: Path;
}

// Memory stays flat however many schedules are run.
const MAX_STATES = 4000;
const TOURNAMENT = 30;

export class Archive {
  private readonly states: State[] = [];
  private readonly byHash = new Map<number, State>();
  /** By task: a hash of the site where it was preempted, or 0 if it was not. */
  private positions: number[] = [];
  private path!: Path;

  /** A task's first `rounds` visits to a line count as different positions. */
  constructor(
    private readonly random: Random,
    private readonly rounds: number,
  ) {}

  begin(path: Path): void {
    this.path = path;
    this.positions = [];
  }

  /** For each decision that picks an actor. */
  observe({ index, actors, running, site, visit }: Decision, option: number): void {
    const { positions, path } = this;
    if (running > 0)
      positions[running] = mix(site * this.rounds + Math.min(visit, this.rounds - 1) + 1) >>> 2;
    let hash = 0;
    for (const actor of actors) if (actor > 0) hash = (hash + (positions[actor] ?? 0)) | 0;
    // If it blocks before the next pick, it will wake at another site.
    if (actors[option] > 0) positions[actors[option]] = 0;

    // Small enough for a `Map` to hold it unboxed.
    hash >>>= 2;
    const known = this.byHash.get(hash);
    if (known?.latest === path) return;
    if (known) {
      known.latest = path;
      // Another route may reach the same sites with other data, so each gets its chance to be kept.
      if (this.random.chance(1 / ++known.seen))
        Object.assign(known, { path, index, held: running });
    } else if (this.states.length < MAX_STATES) {
      const state = { path, index, held: running, seen: 1, latest: path };
      this.states.push(state);
      this.byHash.set(hash, state);
    }
  }

  /** The route to the least seen of a few states drawn at random. */
  rare(): Route | undefined {
    let rarest: State | undefined;
    for (let left = Math.min(TOURNAMENT, this.states.length); left > 0; left--) {
      const state = this.random.oneOf(this.states);
      if (!rarest || state.seen < rarest.seen) rarest = state;
    }
    // Counted even if it is not reached, or an unreachable state would stay the rarest.
    if (rarest) rarest.seen++;
    return rarest && { ...rarest, held: this.random.chance(0.5) ? rarest.held : 0 };
  }
}
