/**
 * Remembers where each kind of step was taken, so that a later schedule can return there and put it
 * off while the other tasks go on. A step is known by the sites before and after it, so a rare
 * branch is a kind of its own, though nothing showed beforehand that the task would take it.
 *
 * Invariant: a schedule counts once towards each kind, however often it takes such a step.
 */
import type { Random } from "../../random";
import type { Decision } from "../../schedule/decision";
import type { Path, Route } from "./route";

interface Step extends Route {
  /** How many of the decisions before it went to others. */
  othersBefore: number;
}

interface Kind {
  from: number;
  /** The one that leaves the other tasks the most to do, and a random one. */
  soonest: Step;
  any: Step;
  /** The latest one, how many its schedule has had, and how often the task that took them changed. */
  latest: Step;
  repeats: number;
  changes: number;
  seen: number;
  tried: number;
}

const MAX_KINDS = 1000;
const TOURNAMENT = 30;
/** That a schedule gives a kind its new random route. */
const RENEWAL_CHANCE = 0.3;
/** In place of a site, for a task that starts or wakes, and for a step in which it blocks. */
const NOWHERE = 0;
const SITES = 2 ** 15;

export class Postponements {
  private readonly kinds: Kind[] = [];
  private readonly bySites = new Map<number, Kind>();
  private path!: Path;
  /** By task: where it was preempted. */
  private sites: number[] = [];
  /** By task: how often it has been picked. */
  private turns: number[] = [];
  /** The step that is being taken, and where it began. */
  private current: Step | null = null;
  private from = NOWHERE;

  constructor(private readonly random: Random) {}

  begin(path: Path): void {
    [this.path, this.sites, this.turns, this.current] = [path, [], [], null];
  }

  /** For each decision that picks an actor. */
  observe({ index, actors, running, site }: Decision, option: number): void {
    const { current, sites, path } = this;
    if (current) this.note(current, running === current.held ? site : NOWHERE);
    if (running > 0) sites[running] = site;
    const held = actors[option];
    this.current = null;
    if (held < 0) return;
    const turn = (this.turns[held] = (this.turns[held] ?? -1) + 1);
    this.current = { path, index, held, othersBefore: index - turn };
    this.from = sites[held] ?? NOWHERE;
    sites[held] = NOWHERE;
  }

  /** The route to a kind that has seldom been put off, or is rare. */
  next(): Route | undefined {
    const { random } = this;
    const cost = ({ tried, seen }: Kind): number => (tried + 1) * (tried + 1) * Math.sqrt(seen);
    const best = random.leastOf(this.kinds, TOURNAMENT, cost);
    if (!best) return undefined;
    const isSerial = best.tried === 0 || random.chance(0.25);
    const route = { ...(best.tried++ % 2 === 0 ? best.soonest : best.any), isSerial };
    // Where many tasks run the same code, holding one changes little, so all may be held there.
    const holdsAll = best.from !== NOWHERE && random.chance(best.changes / (best.changes + 4));
    return holdsAll ? { ...route, heldAt: best.from } : route;
  }

  private note(step: Step, to: number): void {
    const { from } = this;
    const kind = this.bySites.get(from * SITES + to);
    if (kind === undefined) return this.add(step, to);
    if (kind.latest.path !== step.path) {
      kind.repeats = kind.changes = 0;
      kind.seen++;
    } else if (kind.latest.held !== step.held) kind.changes++;
    kind.latest = step;
    if (step.othersBefore < kind.soonest.othersBefore) kind.soonest = step;
    const chance = ++kind.repeats === 1 ? RENEWAL_CHANCE : 1 / kind.repeats;
    const mayRenew = kind.repeats === 1 || kind.any.path === step.path;
    if (mayRenew && this.random.chance(chance)) kind.any = step;
  }

  private add(step: Step, to: number): void {
    if (this.kinds.length >= MAX_KINDS) return;
    const { from } = this;
    const counts = { repeats: 1, changes: 0, seen: 1, tried: 0 };
    const kind = { from, soonest: step, any: step, latest: step, ...counts };
    this.kinds.push(kind);
    this.bySites.set(from * SITES + to, kind);
  }
}
