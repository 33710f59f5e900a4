/** What is mutated in each kind of exercise, and what has to catch it. */
import { basename } from "node:path";
import type { Exercise } from "../../content/exercise";
import { answerFolders, loadAnswer } from "../../content/load-answers";
import { isCodeFile } from "../../engine/file-names";
import type { Files, RunControls, Runner } from "../../engine/job";
import type { Report } from "../../engine/report";
import { isEditable, visibleJob } from "../../grading/exercise-job";
import { grade } from "../../grading/grade";

/** Right code to make mistakes in. */
export interface Subject {
  /** Its folder in the exercise. */
  answer: string;
  files: Files;
  /** Those of the files that are mutated. */
  paths: string[];
  /** The files that it was written from. */
  given: Files;
}

export async function subjectsOf(dir: string, exercise: Exercise): Promise<Subject[]> {
  const { kind, starter, hidden } = exercise;
  // A puzzle's answer is a schedule, and it has no tests to test.
  if (kind === "be-the-scheduler") return [];
  if (kind === "write-tests") return [codeUnderTest(exercise)];

  const answers = new Map([["solution", exercise.solution]]);
  for (const folder of await answerFolders(dir, "right"))
    answers.set(`right/${basename(folder).normalize()}`, (await loadAnswer(folder)).files);
  return [...answers].map(([answer, files]) => {
    const isEdited = (path: string): boolean =>
      isEditable(exercise, path) && !Object.hasOwn(hidden, path) && files[path] !== starter[path];
    return {
      answer,
      files,
      paths: Object.keys(files).filter(isCodeFile).filter(isEdited),
      given: starter,
    };
  });
}

/** The files with planted bugs are the ones under test. The others are likely to be helpers. */
function codeUnderTest({ starter, mutants }: Exercise): Subject {
  const isTested = (path: string): boolean =>
    mutants.length === 0 || mutants.some(({ files }) => Object.hasOwn(files, path));
  const paths = Object.keys(starter).filter(isCodeFile).filter(isTested);
  return { answer: "starter", files: starter, paths, given: {} };
}

/** An answer is graded as a submission. Code under test meets the solution's tests. */
export function gradeMutant(
  exercise: Exercise,
  files: Files,
  runner: Runner,
  controls: RunControls,
): Promise<Report> {
  if (exercise.kind !== "write-tests") return grade(exercise, files, runner, controls);
  const job = visibleJob({ ...exercise, starter: files }, exercise.solution);
  // As for a planted bug, missing a budget or some coverage does not count as catching it.
  return runner.run(
    { files: job.files, schedules: job.schedules, earlyTimers: job.earlyTimers },
    controls,
  );
}
