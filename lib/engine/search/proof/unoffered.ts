/**
 * Some things are shared with no turn offered around them and no race reported: an iterator, the
 * order of an object's keys, and memory that is being printed. Swapping steps does not reach all their orders, so a proof holds
 * only if tasks use them in one fixed order.
 */
import type { Step } from "./step";

export class UnofferedUses {
  /** By kind of use, for each lane, the time that a clock must have reached to be after them all. */
  private readonly times = new Map<number, Map<number, number>>();

  /** What follows a step's operation is not ordered by it, and so counts as the next step's. */
  add(kind: number, step: Step, followsOperation: boolean): void {
    const time = step.position + (followsOperation ? 2 : 1);
    this.times.set(kind, (this.times.get(kind) ?? new Map<number, number>()).set(step.lane, time));
  }

  /** Once the clock has moved, all that was done before comes first in every schedule. */
  clear(): void {
    this.times.clear();
  }

  allPrecede(kind: number, { lane: own, clock }: Step): boolean {
    for (const [lane, time] of this.times.get(kind) ?? []) {
      if (lane !== own && (clock[lane] ?? 0) < time) return false;
    }
    return true;
  }
}
