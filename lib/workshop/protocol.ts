// What the server and the page say to each other. The page imports this, so it holds no logic.
import type { PublicExercise } from "../content/exercise";
import type { HighlightedLines } from "../content/highlight";
import type { Files } from "../engine/job";
import type { Report } from "../engine/report";
import type { Draft } from "../store/drafts";

export type { Draft };

/** An exercise, and all that one student has done and earned on it. */
export interface ExerciseView {
  /** `course/lesson/exercise` */
  key: string;
  exercise: PublicExercise;
  /** The server swaps starter files for its own, so a browser cannot repeat a submission's runs. */
  hasStandIns: boolean;
  draft: Draft;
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
