import { createContext } from "react";
import type { ExerciseSession } from "../_workbench/exercise/exercise-session";

export interface LessonExercise {
  id: string;
  /** Absent if the exercise is broken. */
  session?: ExerciseSession;
  problem?: string;
}

interface LessonState {
  exercises: LessonExercise[];
  /** The one in the workbench. */
  active?: ExerciseSession;
  /** Puts an exercise in the workbench, by its key. */
  choose: (key: string) => void;
  /** Brings an exercise into the workbench, and the keyboard with it. */
  open: (session: ExerciseSession) => void;
}

export const LessonContext = createContext<LessonState>({
  exercises: [],
  choose: () => {},
  open: () => {},
});
