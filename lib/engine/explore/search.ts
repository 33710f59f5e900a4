import { CLOCK_ACTOR } from "../protocol";
import type { Decision, Policy } from "./conductor";
import { DecisionTree } from "./decision-tree";
import { Random } from "./random";
import {
  type Experience,
  fewDeviations,
  partialOrder,
  pauseAtSites,
  pct,
  randomWalk,
  type Strategy,
} from "./strategies";

/** A strategy steers this many decisions and leaves the rest to the plain schedule, which is fair. */
const STEERED_DECISIONS = 2000;
const MAX_SITES = 500;

const ROTATION: ((random: Random, experience: Experience) => Strategy)[] = [
  (random) => partialOrder(random),
  (random, seen) => pauseAtSites(random, seen),
  (random, seen) => pct(random, 2, seen),
  (random) => randomWalk(random, 0),
  (random, seen) => pauseAtSites(random, seen),
  (random, seen) => fewDeviations(random, 1 + random.below(3), seen),
  (random) => partialOrder(random),
  (random, seen) => pct(random, 3, seen),
  (random, seen) => pauseAtSites(random, seen),
  (random) => randomWalk(random, random.oneOf([0.5, 0.8, 0.95])),
  (random, seen) => pct(random, 1 + random.below(4), seen),
];

/** Proposes schedule after schedule: first the plain one, then each strategy's in turn. */
export class Search {
  private readonly random: Random;
  private readonly tree: DecisionTree;
  private readonly sites = new Set<number>();
  private proposed = 0;
  private length = 1;
  private repeatable = true;

  constructor(seed: number) {
    this.random = new Random(seed);
    this.tree = new DecisionTree(this.random);
  }

  get exhausted(): boolean {
    return this.tree.exhausted;
  }

  next(): { policy: Policy; randomSeed: number } {
    const steer = this.proposed++ === 0 ? ({ usual }: Decision) => usual : this.steering();
    if (this.repeatable) this.tree.begin();
    const policy: Policy = (decision) => {
      if (decision.running !== 0 && this.sites.size < MAX_SITES) this.sites.add(decision.site);
      const option = steer(decision);
      return this.repeatable ? this.tree.steer(option, decision.count) : option;
    };
    return { policy, randomSeed: this.random.below(2 ** 21) };
  }

  /** Takes what the last schedule turned out to be. */
  learn({ decisions, usedRandom }: { decisions: number; usedRandom: boolean }): void {
    this.length = this.proposed === 1 ? decisions : Math.ceil((this.length * 3 + decisions) / 4);
    // With `Math.random`, the same decisions can give another run.
    this.repeatable &&= !usedRandom;
    if (this.repeatable) this.tree.close();
  }

  private steering(): Policy {
    const { random } = this;
    const spare = Math.max(this.length - STEERED_DECISIONS, 0);
    const start = random.oneOf([0, spare, random.below(spare)]);
    const length = Math.min(this.length, STEERED_DECISIONS) + 1;
    const strategy = ROTATION[this.proposed % ROTATION.length](random, {
      length,
      sites: [...this.sites],
    });
    const patience = random.oneOf([200, 1000]);
    const clockChance = random.oneOf([0.5, 2, 8]) / (length + 8);

    return (decision) => {
      const { actors, count, usual, running, tired, longestWait } = decision;
      const index = decision.index - start;
      if (index < 0 || index >= STEERED_DECISIONS * 1.25) return usual;
      if (actors.length === 0) return random.below(count);
      const hasClock = actors[count - 1] === CLOCK_ACTOR;
      if (hasClock && random.chance(clockChance)) return count - 1;
      if (hasClock && count === 2) return 0;

      const option = strategy(hasClock ? actors.slice(0, -1) : actors, { ...decision, index });
      const oldest = running === 0 ? 0 : 1;
      return (tired && option === 0) || longestWait > patience ? oldest : option;
    };
  }
}
