/**
 * Searches the values of `Math.random`. A bug in one event loop has no other choices: it shows when
 * two randomly delayed calls end within a millisecond or two, or a rare branch meets a rare order.
 * So this repeats an earlier schedule with a few of its draws changed:
 * - a delay is moved so that it, or something that follows it, ends along with another timer;
 * - a draw is put at one end of its range, or is simply drawn again.
 * For the schedules that repeat nothing it chooses the seed (`FiringOrders`).
 *
 * Invariant: at most `MAX_FORCED` draws of a schedule are forced, and chance alone would put them
 * there with odds of at least `MIN_ODDS`. Code may rely on what is nearly certain, such as that two
 * random identifiers differ or that a long run of faults will end.
 */
import type { Random } from "../../random";
import { DRAW_RANGE, type Draws } from "../../schedule/draws";
import type { ScheduleRun } from "../../schedule/run";
import { type Delay, delayOf } from "./delays";
import { FiringOrders } from "./firing-orders";
import { type Path, type Randomness, SEEDS } from "./route";

const MAX_FORCED = 4;
/**
 * For draws at the ends of their range, and then with delays put on a given millisecond as well.
 * `run` is for extreme draws in a row, forced or not.
 */
const MIN_ODDS = { extreme: 1e-3, aligned: 2e-6, run: 1e-5 };
const MAX_BASES = 48;
const MIN_BASES = 5;
const ATTEMPTS = 12;
const FOLLOW_UPS = 10;
const ALIGNING_SHARE = 0.45;
const REDRAWING_SHARE = 0.15;

/** In milliseconds from the other timer: the same instant, and just before and after. */
const GAPS = [0, 0, 0, -1, -1, 1, 1, -2, 2];

/** So many draws, each within this share of one end of its range. */
interface Redrawing {
  count: number;
  share: number;
}

const ANYWHERE: Redrawing = { count: 2, share: 1 };
const EXTREMES: Redrawing[] = [
  { count: 1, share: 0.01 },
  { count: 1, share: 0.01 },
  { count: 1, share: 0.01 },
  { count: 2, share: 0.035 },
  { count: 3, share: 0.1 },
  { count: 4, share: 0.18 },
];

interface Base {
  path: Path;
  draws: Draws;
  /** Two schedules with as many steps have usually gone the same way. */
  steps: number;
}

/** An earlier schedule, to be followed for `decisions` and with other random numbers. */
export interface Variation {
  path: Path;
  decisions: number;
  randomness: Randomness;
}

export class DrawSearch {
  private readonly bases: Base[] = [];
  /** The draw that the last variation aligned, or -1. */
  private aligned = -1;
  /** It put one draw at an end of its range. */
  private wasExtreme = false;
  /** Schedules in which such a draw led a new way, once for each time that they are to be repeated. */
  private readonly promising: Path[] = [];
  private readonly orders: FiringOrders;

  constructor(private readonly random: Random) {
    this.orders = new FiringOrders(random);
  }

  learn(path: Path, { draws, metrics: { steps } }: ScheduleRun): void {
    if (draws.drawn.length === 0) return;
    const { bases } = this;
    this.orders.learn(draws);
    if (bases.length >= MAX_BASES) {
      const commonest = this.ways().reduce((a, b) => (b.length > a.length ? b : a));
      bases.splice(bases.indexOf(commonest[0]), 1);
    }
    const isNew = bases.every((other) => other.steps !== steps);
    bases.push({ path, draws, steps });
    if (isNew && this.wasExtreme && this.promising.length < MAX_BASES)
      this.promising.push(...new Array<Path>(FOLLOW_UPS).fill(path));
    this.wasExtreme = false;
  }

  next(): Variation | undefined {
    const { random, bases, aligned } = this;
    this.aligned = -1;
    if (bases.length < MIN_BASES) return undefined;
    // Calls that have been brought together may have more random delays before them.
    const onward = aligned >= 0 && random.chance(0.7) && this.align(bases.at(-1)!, aligned + 1);
    if (onward) return onward;

    // A rare branch may do harm only in some orders, so it is kept while all else is drawn again.
    const path = this.promising.length > 0 && random.chance(0.5) && this.promising.shift();
    if (path) {
      const randomness = { ...path.randomness, randomSeed: random.below(SEEDS) };
      return { path, decisions: 0, randomness };
    }

    const ways = this.ways();
    const move = random.next();
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const base = random.oneOf(random.oneOf(ways));
      const variation =
        move < ALIGNING_SHARE && attempt < ATTEMPTS - 2
          ? this.align(base, 0)
          : this.redraw(base, move < 1 - REDRAWING_SHARE ? random.oneOf(EXTREMES) : ANYWHERE);
      if (variation) return variation;
    }
    return undefined;
  }

  /** A seed for a schedule that forces nothing. */
  nextSeed(): number {
    const { random, bases } = this;
    if (bases.length < MIN_BASES) return random.below(SEEDS);
    const base = random.oneOf(random.oneOf(this.ways()));
    return this.orders.nextSeed(base.draws, (index) => this.delayOf(base, index));
  }

  /** The bases, grouped by the way that they went, so that a rare way can be chosen as often. */
  private ways(): Base[][] {
    const bySteps = new Map<number, Base[]>();
    for (const base of this.bases)
      bySteps.set(base.steps, [...(bySteps.get(base.steps) ?? []), base]);
    return [...bySteps.values()];
  }

  /** Moves the delay of a draw whose index is at least `from`. */
  private align(base: Base, from: number): Variation | undefined {
    const { random } = this;
    const { drawn, timers } = base.draws;
    if (from >= drawn.length) return undefined;
    const index = from + random.below(drawn.length - from);
    const found = this.delayOf(base, index);
    if (!found) return undefined;
    const { delay, due } = timers[found.timer];
    // A timer that is set when this one fires is likely to move with it.
    const following = timers.filter((timer) => timer.due - timer.delay === due && timer.due > due);
    const moved = following.length > 0 && random.chance(0.5) ? random.oneOf(following).due : due;
    // Two things may have to overlap, and not just to end together.
    const overlap =
      (2 * random.next() - 1) * Math.min(random.oneOf(timers).delay, random.oneOf(timers).delay);
    const gap = random.chance(0.3) ? overlap : random.oneOf(GAPS);
    const values = timers
      .filter((timer) => timer.due !== due && !following.includes(timer))
      .map((timer) => (delay + timer.due + gap - moved - found.least) / found.range)
      .filter((value) => value >= 0 && value < 1);
    const variation =
      values.length > 0 &&
      vary(
        base,
        new Map([[index, random.oneOf(values)]]),
        Math.min(1 / Math.abs(found.range), 1),
        MIN_ODDS.aligned,
      );
    if (variation) this.aligned = index;
    return variation || undefined;
  }

  private delayOf({ draws }: Base, index: number): Delay | undefined {
    return delayOf(
      draws,
      index,
      this.bases.map((other) => other.draws),
    );
  }

  private redraw(base: Base, { count, share }: Redrawing): Variation | undefined {
    const { random } = this;
    const highChance = random.oneOf([0, 0.5, 1]);
    // Draws that come together tend to matter together.
    const first = random.below(Math.max(base.draws.drawn.length - count + 1, 1));
    // One delay at an end of its range is seldom news, where a rare branch is.
    if (count === 1 && this.delayOf(base, first)) return undefined;
    const values = new Map<number, number>();
    for (let index = first; index < first + count; index++) {
      const fromEnd = random.next() * share;
      values.set(index, random.chance(highChance) ? 1 - fromEnd : fromEnd);
    }
    const variation = vary(
      base,
      values,
      [...values].reduce((odds) => odds * share, 1),
      MIN_ODDS.extreme,
    );
    this.wasExtreme = variation !== undefined && count === 1;
    return variation;
  }
}

/** Gives nothing if that would be too unlikely a schedule. */
function vary(
  base: Base,
  values: Map<number, number>,
  chance: number,
  minOdds: number,
): Variation | undefined {
  const { path, draws } = base;
  const forcedDraws = [
    ...draws.forced.filter(({ index }) => !values.has(index)),
    ...[...values].map(([index, value]) => ({
      index,
      word: Math.min(Math.floor(value * DRAW_RANGE), DRAW_RANGE - 1),
    })),
  ];
  const odds = path.randomness.odds * chance;
  if (forcedDraws.length > MAX_FORCED || (chance < 1 && odds < minOdds)) return undefined;
  const [first] = values.keys();
  if (oddsOfRun(draws, values, first) < MIN_ODDS.run) return undefined;
  // Draws are told apart by their order, so the tasks keep theirs until that instant is over.
  const { decisions } = draws.drawn.findLast(
    ({ virtualMs }) => virtualMs === draws.drawn[first].virtualMs,
  )!;
  return { path, decisions, randomness: { ...path.randomness, forcedDraws, odds } };
}

/** A base may be kept for its luck, so the extreme draws beside the changed ones count as well. */
function oddsOfRun({ drawn }: Draws, values: Map<number, number>, first: number): number {
  let odds = 1;
  for (let index = Math.max(first - 2, 0); index < first + MAX_FORCED; index++) {
    const value = values.get(index) ?? drawn.at(index)?.value ?? 0.5;
    const fromEnd = Math.min(value, 1 - value);
    if (fromEnd < 0.1) odds *= Math.max(fromEnd, 0.01);
  }
  return odds;
}
