import type { ForcedDraw } from "../../token";
import type { Strategy } from "./strategies";

/** What decides the values of `Math.random`. */
export interface Randomness {
  randomSeed: number;
  forcedDraws: ForcedDraw[];
  /** The chance that draws would be as extreme by themselves. */
  odds: number;
}

/** What an earlier schedule did, which is all that it takes to do the same again. */
export interface Path {
  /** Those of its first `MAX_ROUTE` decisions. */
  options: number[];
  randomness: Randomness;
}

/** Makes a strategy that overrules another where it has a plan of its own. */
export type Steering = (strategy: Strategy) => Strategy;

/** Follows a path up to the decision `index`, and goes another way there. */
export interface Route {
  path: Path;
  index: number;
  /** A task that then waits while the others run, or 0. */
  held: number;
  /** A site at which every other task waits too. */
  heldAt?: number;
  /** The others then run one after another, for as long as they can. */
  isSerial?: boolean;
  /** It decides from `index` on. Otherwise any other option is taken there. */
  steering?: Steering;
}

export const MAX_ROUTE = 600;

/** Few enough for a token to stay short. */
export const SEEDS = 2 ** 21;
