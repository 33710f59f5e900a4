import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { ContentError } from "../content/content-error";
import { loadExercise } from "../content/load-exercise";
import { readSources } from "../content/read-sources";
import type { RunOptions, Runner } from "../engine/job";
import type { Report } from "../engine/report";
import { AuthorFault, ControlledGrader } from "../grading/author-fault";
import { isEditable } from "../grading/exercise-job";
import { grade, gradingJob } from "../grading/grade";

/** Gives a report, or throws if it was called wrongly. */
export async function gradeCommand(
  runner: Runner,
  exerciseDir: string,
  submissionDir: string,
  { replay }: RunOptions,
): Promise<Report> {
  const exercise = await loadExercise(exerciseDir);
  const submission = await readSources(submissionDir);
  for (const [path, text] of Object.entries(submission)) {
    if (isEditable(exercise, path) || text === exercise.starter[path]) continue;
    console.error(
      `${join(submissionDir, path)}: Left out, since a submission cannot change this file.`,
    );
  }
  if (replay !== undefined) return runner.run({ ...gradingJob(exercise, submission), replay });
  // An author who tries their own solution wants to see why it fails.
  const isSolution =
    Object.keys(submission).length > 0 && isDeepStrictEqual(submission, exercise.solution);
  if (isSolution) return grade(exercise, submission, runner);
  return new ControlledGrader(runner).grade(exercise, submission).catch((error: unknown) => {
    if (!(error instanceof AuthorFault)) throw error;
    const problem = `There is no verdict, since the exercise needs mending. ${error.message}`;
    throw new ContentError(exerciseDir, problem);
  });
}
