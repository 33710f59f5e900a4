import type { Files } from "../engine/job";
import type { Budgets } from "../engine/report";

/** What a student may see of an exercise. */
export interface PublicExercise {
  title: string;
  kind: "code" | "write-tests" | "be-the-scheduler";
  starter: Files;
  /** Starter files that a submission cannot replace, as `exercise.yaml` lists them. */
  readonly: string[];
  schedules: number;
  earlyTimers: boolean;
  budgets: Budgets;
}

/** An exercise as it stands on disk. It never leaves the server whole. */
export interface Exercise extends PublicExercise {
  hints: string[];
  hidden: Files;
  solution: Files;
  /** Changes whenever anything that bears on a verdict does. */
  contentHash: string;
}
