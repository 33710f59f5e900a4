// What the server and the page say to each other. The page imports this, so it holds no logic.
import type { PublicExercise } from "../content/exercise";
import type { HighlightedLines } from "../content/highlight";
import type { Quiz } from "../content/quiz";
import type { Files } from "../engine/job";
import type { Report } from "../engine/report";
import type { Draft } from "../store/drafts";

export type { Draft };

/** An exercise, and all that one student has done and earned on it. */
export interface ExerciseView {
  /** `course/lesson/exercise` */
  key: string;
  exercise: PublicExercise;
  /** Changes with the starter, the tests and the rules. A draft has the one that it knows as its `basis`. */
  version: string;
  hasSolution: boolean;
  /** The server swaps starter files for its own, so a browser cannot repeat a submission's runs. */
  hasStandIns: boolean;
  draft: Draft;
  /** Another version of the draft, which signing in brought along. */
  spare?: Files;
  /** Only those that the student has asked for. */
  hints: string[];
  hintCount: number;
  passed: boolean;
  /** The latest. */
  submission?: SubmissionView;
}

export type SubmissionView = { id: string; files: Files } & SubmissionStatus;

export type SubmissionStatus =
  | { status: "waiting"; ahead: number }
  | { status: "grading"; schedules: number }
  | { status: "graded"; report: Report }
  | { status: "trouble" };

/** A save that lost to another tab's gets that tab's draft back, and changes nothing. */
export type SaveResult = { saved: true; revision: number } | { saved: false; current: Draft };

export type SolutionView = { path: string; lines: HighlightedLines }[];

export interface QuizResult {
  correct: boolean;
  /** In the order of the choices. After a wrong answer, those that were not picked are withheld. */
  choices: (Quiz["choices"][number] | null)[];
}
