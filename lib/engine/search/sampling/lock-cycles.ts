/**
 * Steers tasks into a deadlock on locks. Follows DeadlockFuzzer (Joshi, Park, Sen and Naik, PLDI
 * 2009): find a cycle among the locks that were taken inside others, and stop each task just before
 * it takes the inner one.
 *
 * Departures: the edges of a cycle may come from different schedules, or from one task. Where the
 * cycle has a read lock, its writers are stopped too and go first, since readers block each other
 * only behind a waiting writer.
 *
 * Invariant: a cycle only steers sampling. One that cannot close wastes a schedule, and accuses nobody.
 */
import { Op } from "../../protocol";
import type { Random } from "../../random";
import type { Foresight } from "./foresight";
import type { HeldLock } from "./held-locks";
import type { History } from "./history";
import type { Steering } from "./route";

/** Memory stays flat however many schedules are run. */
const MAX_MOMENTS = 5000;
const WALKS = 20;

export class LockCycles {
  /** By outer and by inner lock: the moments at which one was taken inside the other. */
  private readonly edges = new Map<number, Map<number, Set<number>>>();
  /** By lock: the moments at which it was taken for writing. */
  private readonly writers = new Map<number, Set<number>>();
  private readonly shared = new Set<number>();
  private moments = 0;

  constructor(
    private readonly random: Random,
    private readonly foresight: Foresight,
  ) {}

  learn({ operations }: History, held: (readonly HeldLock[])[]): void {
    for (const { op, subject, moment, position } of operations) {
      if (op !== Op.Lock && op !== Op.RLock) continue;
      if (moment === undefined || this.moments >= MAX_MOMENTS) continue;
      if (op === Op.RLock) this.shared.add(subject);
      else this.add(this.writers, subject, moment);
      for (const outer of held[position]) {
        if (!this.edges.has(outer.subject)) this.edges.set(outer.subject, new Map());
        this.add(this.edges.get(outer.subject)!, subject, moment);
      }
    }
  }

  /** Gives nothing if it finds no cycle. */
  next(): Steering | undefined {
    const { random, foresight } = this;
    const cycle = this.findCycle();
    if (!cycle) return undefined;
    const inner = cycle.map((lock, at) => this.edges.get(cycle.at(at - 1)!)!.get(lock)!);
    const writers = cycle.flatMap(
      (lock) => (this.shared.has(lock) && this.writers.get(lock)) || [],
    );
    const rankOf = (actor: number): number => {
      const moment = foresight.momentOf(actor);
      if (inner.some((moments) => moments.has(moment))) return 2;
      return Number(writers.some((moments) => moments.has(moment)));
    };
    return (strategy) => (actors, decision) => {
      const ranks = actors.map(rankOf);
      const least = Math.min(...ranks);
      const first = actors.filter((_, at) => ranks[at] === least);
      if (first.length === actors.length) return strategy(actors, decision);
      return actors.indexOf(random.oneOf(first));
    };
  }

  private add(byLock: Map<number, Set<number>>, lock: number, moment: number): void {
    const moments = byLock.get(lock) ?? new Set<number>();
    this.moments += Number(!moments.has(moment));
    byLock.set(lock, moments.add(moment));
  }

  /** By a few random walks, so that each cycle gets its turn. */
  private findCycle(): number[] | undefined {
    const { random, edges } = this;
    for (let left = Math.min(WALKS, 4 * edges.size); left > 0; left--) {
      const walk = [random.oneOf([...edges.keys()])];
      for (let inner; (inner = edges.get(walk.at(-1)!));) {
        const lock = random.oneOf([...inner.keys()]);
        if (walk.includes(lock)) return walk.slice(walk.indexOf(lock));
        walk.push(lock);
      }
    }
    return undefined;
  }
}
