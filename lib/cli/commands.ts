/** The commands that run code. Each gives a report, or throws if it was called wrongly. */
import { join } from "node:path";
import { loadExercise } from "../content/load-exercise";
import { readSources } from "../content/read-sources";
import type { RunOptions, Runner } from "../engine/job";
import type { Report } from "../engine/report";
import { isEditable } from "../grading/exercise-job";
import { grade } from "../grading/grade";
import { readProgram, readTests } from "./read-program";

export async function runCommand(
  runner: Runner,
  file: string,
  options: RunOptions,
): Promise<Report> {
  return runner.run({ ...options, ...(await readProgram(file)) });
}

export async function testCommand(
  runner: Runner,
  path: string,
  options: RunOptions,
): Promise<Report> {
  return runner.run({ ...options, ...(await readTests(path)) });
}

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
  return grade(exercise, submission, { run: (job) => runner.run({ ...job, replay }) });
}
