/** Finds the pairs of steps whose order may be what went wrong. */
import { Op } from "../../protocol";
import { type Access, type Dependences, isBookkeeping } from "./dependences";
import type { Row } from "./rows";
import type { Step } from "./step";

/** Two steps of different strands that use one thing, at least one of them to change it. */
export interface Conflict {
  first: Step;
  second: Step;
  /** The first came while the strand of the second was held up in the middle of its work. */
  overtakes: boolean;
}

const OUTSIDE_SLICE = 8;
/** A conflict that a preemption of the shrunk schedule brought about is the likeliest. */
const ACROSS_PREEMPTION = 6;
/** Of two pairs that would both do, the one with fewer steps between reads better. */
const PER_RIVAL = 0.1;
const MAX_RIVALS = 50;

/** The likeliest first. `costs` is a wide slice. */
export function conflictsOf(dependences: Dependences, costs: Map<Row, number>): Conflict[] {
  const scores = new Map<string, Conflict & { score: number }>();
  const add = (firstRow: Row, first: Step, secondRow: Row, second: Step, rivals: number): void => {
    // A run that passes has no failure to put first.
    if (second.kind === "failure") return;
    const isStuck = (step: Step): boolean => !!step.blocked && !step.ended;
    // The order in which a lock is taken shows better in what is done under it.
    const isRoutine = isBookkeeping(first) && first.op !== Op.Wait && second.op !== Op.Wait;
    if (isRoutine && (!isStuck(second) || first.op === Op.Unlock || first.op === Op.RUnlock))
      return;
    const overtakes = wasOvertaken(secondRow, firstRow);
    const score =
      (costs.get(firstRow) ?? OUTSIDE_SLICE) +
      (costs.get(secondRow) ?? OUTSIDE_SLICE) +
      rivals * PER_RIVAL -
      (overtakes ? ACROSS_PREEMPTION : 0);
    const name = `${first.index} ${second.index}`;
    if (!scores.has(name)) scores.set(name, { first, second, overtakes, score });
  };

  for (const row of costs.keys()) {
    for (const step of row.steps.filter(({ began }) => !began)) {
      for (const use of step.uses) {
        for (const direction of [-1, 1] as const) {
          const rivals: Access[] = [];
          for (const other of dependences.around(step, use, direction)) {
            if (other.row.strand === row.strand) {
              if (other.row !== row && other.use.writes) break;
            } else if ((use.writes || other.use.writes) && !other.step.began) rivals.push(other);
            if (rivals.length === MAX_RIVALS) break;
          }
          // Passing the nearest rival may not be enough, so also those in the slice and the farthest.
          rivals.forEach((other, at) => {
            if (at > 0 && at < rivals.length - 1 && !costs.has(other.row)) return;
            if (direction < 0) add(other.row, other.step, row, step, at);
            else add(row, step, other.row, other.step, at);
          });
        }
      }
    }
  }
  return [...scores.values()].sort((a, b) => a.score - b.score || b.second.index - a.second.index);
}

/** Whether `other` ran while the strand of `row` was held up just before it. */
function wasOvertaken(row: Row, other: Row): boolean {
  let before = row.previous;
  while (before && before.index > other.index && before.steps.every(isBookkeeping))
    before = before.previous;
  if (!before || before.index > other.index) return false;
  if (before.steps.at(-1)?.kind !== "await") return before.preempted === "deviation";
  return before.isShared || !!before.previous?.isShared;
}
