import { LIMITS } from "../limits";
import type { Report } from "../report";
import { type Session, shownOf } from "./session";

/** All the distinct outputs together, in characters. */
const MAX_KEPT = 4 * LIMITS.outputLength;

export function runProgram(session: Session, entry: string): Report {
  const counts = new Map<string, number>();
  let kept = 0;
  const tally = (output: string): void => {
    const count = counts.get(output);
    const full = counts.size >= LIMITS.distinctOutputs || kept > MAX_KEPT;
    if (count === undefined && full) return;
    if (count === undefined) kept += output.length;
    counts.set(output, (count ?? 0) + 1);
  };

  const explored = session.explore(session.mainTarget(entry), (run) => tally(run.output));
  // Simplifying a failure can lead to a schedule whose output exploration had not met.
  if (!counts.has(explored.shown.output)) tally(explored.shown.output);
  const report = session.report(explored.findings, shownOf(explored), explored.orders);
  return { ...report, outputs: [...counts.keys()], outputCounts: [...counts.values()] };
}
