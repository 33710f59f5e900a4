import type { PublicExercise } from "../content/exercise";
import { isSourcePath, isTestFile } from "../engine/file-names";
import type { Files, Job } from "../engine/job";

/** Whether a submission may replace this file, or add it. */
export function isEditable(exercise: PublicExercise, path: string): boolean {
  if (!isSourcePath(path) || exercise.readonly.includes(path)) return false;
  if (isTestFile(path)) return exercise.kind === "write-tests";
  // `lib.ts` would be imported in place of `lib/index.ts`.
  return (
    Object.hasOwn(exercise.starter, path) ||
    !Object.hasOwn(exercise.starter, path.replace(/\.ts$/, "/index.ts"))
  );
}

/** The starter with the student's edits laid over it, and its visible tests. */
export function visibleJob(exercise: PublicExercise, edits: Files): Job {
  const allowed = Object.entries(edits).filter(([path]) => isEditable(exercise, path));
  const { schedules, earlyTimers, budgets } = exercise;
  const files = { ...exercise.starter, ...Object.fromEntries(allowed) };
  return { files, schedules, earlyTimers, budgets, requireAllSchedules: true };
}
