import type { Goal, PublicExercise } from "../content/exercise";
import type { Job } from "../engine/job";
import type { Report } from "../engine/report";

export const PUZZLE_ENTRY = "main.ts";

export function puzzleJob({ starter, earlyTimers }: PublicExercise): Job {
  return { files: starter, entry: PUZZLE_ENTRY, earlyTimers };
}

/** Whether a run that has ended shows all that the goal names. */
export function meetsGoal(
  { finding, message = "", output }: Goal,
  run: Pick<Report, "findings" | "output">,
): boolean {
  const found =
    !finding ||
    run.findings.some((each) => each.kind === finding && each.message.includes(message));
  return found && (output === undefined || `\n${run.output}`.includes(`\n${output.trimEnd()}\n`));
}
