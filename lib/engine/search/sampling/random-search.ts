/**
 * Samples schedules: first the plain one, then one from each strategy of `ROTATION` in turn. After
 * one round, some schedules first repeat a part of an earlier one: to put a step off
 * (`Postponements`), to go on from a rare state (`Archive`), or to change a random number
 * (`DrawSearch`). A `DecisionTree` keeps schedules from repeating.
 *
 * Invariants: the same seed and program give the same schedules. The tree is used only while
 * decisions alone determine a run, which ends once the program calls `Math.random`.
 */
import { Random } from "../../random";
import type { Policy } from "../../schedule/decision";
import { plainPolicy } from "../../schedule/policies";
import type { ScheduleRun } from "../../schedule/run";
import type { Proposal, Search } from "../search";
import { Archive } from "./archive";
import { DecisionTree } from "./decision-tree";
import { DrawSearch } from "./draw-search";
import { Foresight } from "./foresight";
import { samplingPolicy, STRATEGY_WINDOW } from "./policy";
import { Postponements } from "./postponements";
import { ROTATION } from "./rotation";
import { MAX_ROUTE, type Path, type Randomness, type Route, SEEDS } from "./route";
import { SiteCounts } from "./site-counts";
import { pct } from "./strategies";

const MIN_WAIT = 50;
const VARYING_SHARE = 0.55;
const POSTPONING_SHARE = 0.35;
const RETURNING_SHARE = 0.15;

/** Logging what steps touch slows a schedule, so only a few after the plain one do it, and then one in so many. */
const FIRST_LOGGED = 4;
const LOGGED_EVERY = 16;

export class RandomSearch implements Search {
  private readonly random: Random;
  private readonly tree: DecisionTree;
  private readonly archives: Archive[];
  private readonly postponements: Postponements;
  private readonly draws: DrawSearch;
  private readonly foresight = new Foresight();
  private readonly counts = new SiteCounts();
  private readonly remembers: boolean;
  private usesTree: boolean;
  private path!: Path;
  private proposed = 0;
  /** A moving average of how many decisions a schedule has. */
  private length = 1;
  private plainLength = 0;

  /** `remembers` lets it build on earlier schedules, which needs the same input in every run. */
  constructor(seed: number, { remembers = true } = {}) {
    const random = (this.random = new Random(seed));
    this.usesTree = this.remembers = remembers;
    this.tree = new DecisionTree(random);
    this.archives = [1, 4].map((rounds) => new Archive(random, rounds));
    this.postponements = new Postponements(random);
    this.draws = new DrawSearch(random);
  }

  get exhausted(): boolean {
    return this.tree.exhausted;
  }

  /** The order of the draws from `random` decides which schedules a seed gives. */
  next(): Proposal {
    const { foresight, counts, tree, postponements, usesTree } = this;
    const isLogged =
      this.proposed > 0 && (this.proposed <= FIRST_LOGGED || this.proposed % LOGGED_EVERY === 0);
    const { route, randomness } = this.start();
    const path: Path = (this.path = { options: [], randomness });
    const wants = this.proposed === 0 ? plainPolicy : this.nextPolicy(route);
    const archive = this.archives[this.proposed++ % this.archives.length];
    foresight.begin(isLogged);
    postponements.begin(path);
    archive.begin(path);
    if (usesTree) tree.begin();

    const policy: Policy = (decision) => {
      if (isLogged) counts.observe(decision);
      foresight.arrive(decision);
      const wanted = wants(decision);
      const option = usesTree ? tree.take(wanted, decision.count) : wanted;
      if (decision.index < MAX_ROUTE) path.options.push(option);
      if (decision.actors.length === 0) return option;
      foresight.leave(decision.actors[option]);
      if (decision.index >= MAX_ROUTE) return option;
      postponements.observe(decision, option);
      archive.observe(decision, option);
      return option;
    };
    const { randomSeed, forcedDraws } = randomness;
    return { policy, randomSeed, forcedDraws, follower: isLogged ? foresight : undefined };
  }

  learn(run: ScheduleRun): void {
    const { decisions, usedRandom } = run;
    if (this.proposed === 1) this.length = this.plainLength = decisions;
    // A test's simplest situation says little of how long its others are.
    if (run.deviations.some(({ isValue }) => isValue))
      this.plainLength = Math.max(this.plainLength, Math.min(decisions, STRATEGY_WINDOW));
    this.length = Math.ceil((this.length * 3 + decisions) / 4);
    this.usesTree &&= !usedRandom;
    if (this.usesTree) this.tree.close();
    if (this.remembers) this.draws.learn(this.path, run);
  }

  private start(): { route?: Route; randomness: Randomness } {
    const { random } = this;
    // With decisions to search too, random numbers get less of the budget.
    const varies = random.chance(this.length > 1 ? VARYING_SHARE / 2 : VARYING_SHARE);
    const variation = varies ? this.draws.next() : undefined;
    if (variation) {
      const { path, decisions, randomness } = variation;
      return { route: { path, index: Math.min(decisions, MAX_ROUTE), held: 0 }, randomness };
    }
    const route = this.route();
    if (route) return { route, randomness: route.path.randomness };
    return { randomness: { randomSeed: random.below(SEEDS), forcedDraws: [], odds: 1 } };
  }

  private route(): Route | undefined {
    if (!this.remembers || this.proposed <= ROTATION.length) return undefined;
    const draw = this.random.next();
    if (draw < POSTPONING_SHARE) return this.postponements.next();
    return draw >= 1 - RETURNING_SHARE ? this.random.oneOf(this.archives).rare() : undefined;
  }

  private nextPolicy(route: Route | undefined): Policy {
    const { random, foresight, counts } = this;
    const latestStart = Math.max(this.length - STRATEGY_WINDOW, 0);
    const start = random.oneOf([0, latestStart, random.below(latestStart)]);
    const length = Math.min(this.length, STRATEGY_WINDOW) + 1;
    const stats = { length, counts, foresight };
    const make = ROTATION[(this.proposed - 1) % ROTATION.length];
    return samplingPolicy(random, {
      strategy: route?.isSerial ? pct(random, 1, stats) : make(random, stats),
      start,
      maxWait: 2 * this.plainLength + MIN_WAIT,
      clockChance: random.oneOf([0.5, 2, 8]) / (length + 8),
      route,
      releaseChance: route?.isSerial ? 0 : random.oneOf([0, 4 / length]),
    });
  }
}
