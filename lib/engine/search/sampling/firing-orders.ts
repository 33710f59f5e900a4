/**
 * Searches the order in which randomly delayed timers fire. An earlier schedule shows which draws
 * are delays, and which timer's firing set which. From that the order under any seed can be foreseen
 * without running it, so of many seeds the one is run whose order has been seen least.
 *
 * An order is judged by its runs of three and of four timers, each known by where it was set.
 *
 * Invariant: it forces no draw, so it runs only what chance gives within `CANDIDATES` tries.
 */
import { hashPair, type Random, seededWord } from "../../random";
import type { Draws } from "../../schedule/draws";
import type { Delay } from "./delays";
import { SEEDS } from "./route";

const CANDIDATES = 192;
/** Later timers and draws are left out. */
const MAX_TIMERS = 48;
const MAX_COUNTED = 20_000;

interface Firing {
  origin: number;
  due: number;
}

export class FiringOrders {
  private readonly counts = new Map<number, number>();

  constructor(private readonly random: Random) {}

  learn({ timers }: Draws): void {
    this.count(runsOf(timers.slice(0, MAX_TIMERS)));
  }

  /** `delayOf` says which timer one of the draws delays, if any. */
  nextSeed(draws: Draws, delayOf: (index: number) => Delay | undefined): number {
    const delays = draws.drawn.slice(0, MAX_TIMERS).map((_, index) => delayOf(index));
    if (!delays.some(Boolean)) return this.random.below(SEEDS);
    const foresee = forecast(draws, delays);
    let best = { seed: 0, runs: [] as number[], novelty: -1 };
    for (let left = CANDIDATES; left > 0; left--) {
      const seed = this.random.below(SEEDS);
      const runs = runsOf(foresee(seed));
      const novelty = runs.reduce((sum, run) => sum + this.noveltyOf(run), 0);
      if (novelty > best.novelty) best = { seed, runs, novelty };
    }
    // Counted even if they do not come about, or an impossible one would stay the rarest.
    this.count(best.runs);
    return best.seed;
  }

  /** Not `**`, whose last digits may differ between hosts. */
  private noveltyOf(run: number): number {
    const seen = (this.counts.get(run) ?? 0) + 1;
    return 1 / (seen * seen * seen);
  }

  private count(runs: number[]): void {
    const { counts } = this;
    if (counts.size > MAX_COUNTED) counts.clear();
    for (const run of new Set(runs)) counts.set(run, (counts.get(run) ?? 0) + 1);
  }
}

/** When the same timers would fire under another seed, if the program went the same way. */
function forecast(draws: Draws, delays: (Delay | undefined)[]): (seed: number) => Firing[] {
  const { forced } = draws;
  const timers = draws.timers.slice(0, MAX_TIMERS).map((timer, at, all) => {
    const draw = delays.findIndex((delay) => delay?.timer === at);
    const varies = draw >= 0 && !forced.some(({ index }) => index === draw);
    const parent = all.findIndex(({ due }, other) => other < at && due === timer.setAt);
    return { ...timer, parent, draw, line: varies ? delays[draw] : undefined };
  });
  return (seed) => {
    const firings: Firing[] = [];
    for (const { origin, setAt, delay, parent, draw, line } of timers) {
      const start = parent < 0 ? setAt : firings[parent].due;
      const wait = line ? line.least + (line.range * seededWord(seed, draw + 1)) / 2 ** 32 : delay;
      firings.push({ origin, due: start + wait });
    }
    return firings;
  };
}

function runsOf(firings: Firing[]): number[] {
  const origins = firings.toSorted((a, b) => a.due - b.due).map(({ origin }) => origin);
  const runs: number[] = [];
  for (let at = 2; at < origins.length; at++) {
    const three = hashPair(hashPair(origins[at], origins[at - 1]), origins[at - 2]);
    runs.push(three);
    if (at > 2) runs.push(hashPair(three, origins[at - 3]));
  }
  return runs;
}
