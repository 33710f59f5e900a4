/**
 * Keeps a schedule for each pattern (`patterns.ts`), as a coverage-guided fuzzer keeps an input for
 * each branch, and makes new schedules from them. A bug that needs several precise switches is then
 * found one switch at a time, where chance would need them all at once.
 *
 * `varyRare` changes a schedule near a pattern that few have had. `aimAtMissing` follows Maple (Yu,
 * Narayanasamy, Pereira and Pokam, OOPSLA 2012): two operations that no lock keeps apart could come
 * one straight after the other, so if they never have, a schedule is made in which they should.
 *
 * Invariant: a schedule counts once towards each pattern that it has.
 */
import { Op } from "../../protocol";
import type { Random } from "../../random";
import type { Foresight } from "./foresight";
import { exclude, type HeldLock } from "./held-locks";
import { type History, onlyReads, type Operation } from "./history";
import { findPatterns, followingPattern } from "./patterns";
import { reorder } from "./reordering";
import type { Route } from "./route";

/** A pattern that some schedule has had, with one of those schedules. */
interface Seen {
  history: History;
  at: Operation;
  latest: History;
  schedules: number;
  tried: number;
}

/** A pattern that none has had, with a schedule in which `later` could have followed `change`. */
interface Missing {
  history: History;
  change: Operation;
  later: Operation;
  tried: number;
}

// Each pattern keeps a schedule alive, so these keep memory flat however many are run.
const MAX_SEEN = 1500;
const MAX_MISSING = 300;

const TOURNAMENT = 100;
/** A missing pattern may be impossible, so it is aimed at only so often. */
const MAX_AIMS = 6;
/** That a missing pattern takes a new schedule in place of its old one. */
const RENEWAL_CHANCE = 0.3;
/** An operation is paired with so many of the latest on its subject. */
const REACH = 12;
/** Of the variations: those that only go on differently from the pattern, with nothing moved. */
const RETURNING_SHARE = 0.25;
const KEEPING_SHARE = 0.4;
const ATTEMPTS = 10;

export class Corpus {
  private readonly seen: Seen[] = [];
  private readonly byPattern = new Map<number, Seen>();
  private readonly missing = new Map<number, Missing>();

  constructor(
    private readonly random: Random,
    private readonly foresight: Foresight,
    private readonly matters: (subject: number) => boolean,
  ) {}

  learn(history: History, held: (readonly HeldLock[])[]): void {
    findPatterns(history, this.matters, (pattern, at) => this.noteSeen(pattern, history, at));
    const bySubject = new Map<number, Operation[]>();
    for (const later of this.movable(history)) {
      if (later.op === Op.Unlock) continue;
      const latest = bySubject.get(later.subject) ?? [];
      for (const earlier of latest) {
        if (!areRivals(earlier, later)) continue;
        if (exclude(held[earlier.position], held[later.position])) continue;
        this.noteMissing(history, earlier, later);
        this.noteMissing(history, later, earlier);
      }
      if (latest.push(later) > REACH) latest.shift();
      bySubject.set(later.subject, latest);
    }
  }

  aimAtMissing(): Route | undefined {
    const all = [...this.missing.values()];
    const least = Math.min(MAX_AIMS - 1, ...all.map(({ tried }) => tried));
    const due = all.filter(({ tried }) => tried === least);
    if (due.length === 0) return undefined;
    const aim = this.random.oneOf(due);
    aim.tried++;
    const { history, change, later } = aim;
    return later.position < change.position
      ? this.reorder(history, later, change, later.decision)
      : this.reorder(history, change, later, change.decision + 1);
  }

  varyRare(): Route | undefined {
    const { random } = this;
    const rare = random.leastOf(this.seen, TOURNAMENT, (each) => (each.tried + 1) * each.schedules);
    if (!rare) return undefined;
    rare.tried++;
    const { history, at } = rare;
    const movable = this.movable(history);
    if (movable.length === 0) return undefined;
    if (random.chance(RETURNING_SHARE)) {
      const held = random.chance(0.5) ? at.task : 0;
      return { path: history.path, index: at.decision + 1, held, steering: (strategy) => strategy };
    }
    const near = (anchor: Operation, among: Operation[], draws: number): Operation | undefined =>
      random.leastOf(among, draws, ({ position }) => Math.abs(position - anchor.position));
    for (let left = ATTEMPTS; left > 0; left--) {
      const one = near(at, movable, random.oneOf([1, 4]))!;
      const rivals = movable.filter((each) => areRivals(each, one));
      const other = near(one, rivals, 1 + random.below(3));
      if (!other) continue;
      const [first, second] = one.position < other.position ? [one, other] : [other, one];
      return this.reorder(history, first, second, first.decision);
    }
    return undefined;
  }

  private movable({ operations }: History): Operation[] {
    return operations.filter(({ decision, subject }) => decision >= 0 && this.matters(subject));
  }

  private reorder(history: History, first: Operation, second: Operation, from: number): Route {
    const [delays, keepsRest] = [this.random.chance(0.5), this.random.chance(KEEPING_SHARE)];
    return reorder({ history, from, first, second, delays, keepsRest }, this.foresight);
  }

  private noteSeen(pattern: number, history: History, at: Operation): void {
    const known = this.byPattern.get(pattern);
    if (known?.latest === history) return;
    if (known) {
      known.latest = history;
      // Another schedule may have the pattern with other data, so each gets its chance to be kept.
      if (this.random.chance(1 / ++known.schedules)) [known.history, known.at] = [history, at];
    } else if (this.seen.length < MAX_SEEN) {
      const seen = { history, at, latest: history, schedules: 1, tried: 0 };
      this.seen.push(seen);
      this.byPattern.set(pattern, seen);
      this.missing.delete(pattern);
    }
  }

  private noteMissing(history: History, change: Operation, later: Operation): void {
    const pattern = followingPattern(change, later);
    if (onlyReads(change) || this.byPattern.has(pattern)) return;
    const known = this.missing.get(pattern);
    if (known ? this.random.chance(RENEWAL_CHANCE) : this.missing.size < MAX_MISSING)
      this.missing.set(pattern, { history, change, later, tried: known?.tried ?? 0 });
  }
}

/** Whether the order of the two could be changed, and could matter. */
function areRivals(a: Operation, b: Operation): boolean {
  if (a.subject !== b.subject || a.task === b.task || a.decision === b.decision) return false;
  return !(onlyReads(a) && onlyReads(b));
}
