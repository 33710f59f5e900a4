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

interface Kind {
  from: number;
  /** The shortest route to one, which leaves the other tasks the most to do, and a random route. */
  soonest: Route;
  any: Route;
  /** The latest one, how many its schedule has had, and how often the task that took them changed. */
  latest: Route;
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
  /** The step that is being taken, and where it began. */
  private current: Route | null = null;
  private from = NOWHERE;

  constructor(private readonly random: Random) {}

  begin(path: Path): void {
    [this.path, this.sites, this.current] = [path, [], null];
  }

  /** For each decision that picks an actor. */
  observe({ index, actors, running, site }: Decision, option: number): void {
    const { current, sites, path } = this;
    if (current) this.note(current, running === current.held ? site : NOWHERE);
    if (running > 0) sites[running] = site;
    const held = actors[option];
    this.current = held > 0 ? { path, index, held } : null;
    if (held < 0) return;
    this.from = sites[held] ?? NOWHERE;
    sites[held] = NOWHERE;
  }

  /** The route to a kind that has seldom been put off, or is rare. */
  next(): Route | undefined {
    const { random } = this;
    const cost = ({ tried, seen }: Kind): number => (tried + 1) * (tried + 1) * Math.sqrt(seen);
    let best: Kind | undefined;
    for (let left = Math.min(TOURNAMENT, 2 * this.kinds.length); left > 0; left--) {
      const kind = random.oneOf(this.kinds);
      if (!best || cost(kind) < cost(best)) best = kind;
    }
    if (!best) return undefined;
    const isSerial = best.tried === 0 || random.chance(0.25);
    const route = { ...(best.tried++ % 2 === 0 ? best.soonest : best.any), isSerial };
    // Where many tasks run the same code, holding one changes little, so all may be held there.
    const holdsAll = best.from !== NOWHERE && random.chance(best.changes / (best.changes + 4));
    return holdsAll ? { ...route, heldAt: best.from } : route;
  }

  private note(step: Route, to: number): void {
    const { from } = this;
    const kind = this.bySites.get(from * SITES + to);
    if (kind === undefined) return this.add(step, to);
    if (kind.latest.path !== step.path) {
      kind.repeats = kind.changes = 0;
      kind.seen++;
    } else if (kind.latest.held !== step.held) kind.changes++;
    kind.latest = step;
    if (step.index < kind.soonest.index) kind.soonest = step;
    const chance = ++kind.repeats === 1 ? RENEWAL_CHANCE : 1 / kind.repeats;
    const mayRenew = kind.repeats === 1 || kind.any.path === step.path;
    if (mayRenew && this.random.chance(chance)) kind.any = step;
  }

  private add(step: Route, to: number): void {
    if (this.kinds.length >= MAX_KINDS) return;
    const { from } = this;
    const counts = { repeats: 1, changes: 0, seen: 1, tried: 0 };
    const kind = { from, soonest: step, any: step, latest: step, ...counts };
    this.kinds.push(kind);
    this.bySites.set(from * SITES + to, kind);
  }
}
