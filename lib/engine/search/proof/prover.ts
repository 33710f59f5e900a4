/**
 * Runs one schedule for each different order, and so shows that no other can do anything new.
 *
 * Follows Source-DPOR with sleep sets (Abdulla, Aronis, Jonsson and Sagonas, "Optimal dynamic
 * partial order reduction", 2014). When a step depends on an earlier one and nothing else orders
 * them, some actor that can begin the other order is tried at the earlier one's decision.
 *
 * Departures:
 * - Plain reads and writes are no steps. Had they mattered, the race detector would have said so.
 * - Steps can block, so some orders are fixed (`causes.ts`). A step that disables a timer or a
 *   lock's handover has that actor tried before it.
 * - A lock whose waiters are sequential, and have all come at this instant, goes to the oldest.
 *   Any other winner is the same as the waiters coming in another order.
 * - A spinning task is disabled (`spinners.ts`).
 *
 * Invariant: whatever it does not understand ends the proof, and is never taken as independent.
 */
import { LIMITS } from "../../limits";
import type { ScheduleRun } from "../../schedule/run";
import type { Proposal, Search } from "../search";
import { Attempt, Ending } from "./attempt";
import type { Branch } from "./branches";

export class Prover implements Search {
  exhausted = false;
  hasGivenUp = false;
  /** How many different orders it has run. */
  orders = 0;
  private branches: Branch[] = [];
  private attempt!: Attempt;
  private attempts = 0;
  private strictCounters = false;

  /** A guess at how many more schedules it needs, from the share of the known branches that is done. */
  get remaining(): number {
    let [done, weight] = [0, 1];
    for (const { backtrack, tried } of this.branches) {
      weight /= backtrack.size;
      done += (tried.size - 1) * weight;
    }
    return done === 0 ? 1 : this.attempts / done - this.attempts;
  }

  next(): Proposal {
    const attempt = (this.attempt = new Attempt(this.branches, this.strictCounters));
    return { policy: (decision) => attempt.decide(decision), follower: attempt, randomSeed: 0 };
  }

  learn(run: ScheduleRun): void {
    this.attempt.finish();
    this.attempts++;
    const { ending } = this.attempt;
    if (ending === Ending.GiveUp || !coversItsOrder(run)) this.hasGivenUp = true;
    else if (ending === Ending.Restart) {
      this.strictCounters = true;
      this.branches = [];
      this.orders = this.attempts = 0;
    } else {
      if (ending === Ending.New) this.orders++;
      this.exhausted = !this.backtrack();
    }
  }

  /** Turns the last branch that has an option left, and gives whether there is one. */
  private backtrack(): boolean {
    for (let branch; (branch = this.branches.at(-1)); this.branches.pop()) {
      const option = branch.untried();
      if (option === undefined) continue;
      branch.take(option);
      return true;
    }
    return false;
  }
}

/** Whether every schedule that differs only in the order of independent steps ends as this one did. */
function coversItsOrder(run: ScheduleRun): boolean {
  const { withheld, usedRandom, metrics, program, observer, decisions } = run;
  if (withheld || usedRandom) return false;
  // Subtests are not counted as tasks, but they can overlap.
  if (metrics.tasksSpawned === 1 && (observer.tasks.length === 2 || decisions === 0)) return true;
  // Which steps come after `main` has returned decides whether a long task is a leak.
  return metrics.steps <= LIMITS.drainSteps && !program.hidesSharing;
}
