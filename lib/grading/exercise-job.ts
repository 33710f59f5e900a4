import type { PublicExercise } from "../content/exercise";
import {
  isCodeFile,
  isGoldenFile,
  isSourcePath,
  isTestFile,
  SCHEDULE_FILE,
} from "../engine/file-names";
import type { Files, Job } from "../engine/job";

/** Whether a submission may replace this file, or add it. */
export function isEditable(exercise: PublicExercise, path: string): boolean {
  if (exercise.kind === "be-the-scheduler") return path === SCHEDULE_FILE;
  if (!isSourcePath(path) || exercise.readonly.includes(path)) return false;
  if (isTestFile(path) || isGoldenFile(path)) return exercise.kind === "write-tests";
  // There, the code is what is being tested.
  if (exercise.kind === "write-tests" && Object.hasOwn(exercise.starter, path)) return false;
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
  const job = { files, schedules, earlyTimers, budgets, requireAllSchedules: true };
  if (exercise.kind !== "write-tests") return job;
  const covered = Object.keys(exercise.starter).filter(isCodeFile);
  return { ...job, uniformSchedules: true, cover: true, covered, minCoverage: exercise.coverage };
}
