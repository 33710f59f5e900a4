import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "../_client/store";
import type { ExerciseSession } from "../_workbench/exercise/exercise-session";
import styles from "./lesson.module.css";

interface ExercisePickerProps {
  sessions: ExerciseSession[];
  active: ExerciseSession;
  onChoose: (session: ExerciseSession) => void;
}

export function ExercisePicker({ sessions, active, onChoose }: ExercisePickerProps): ReactNode {
  return (
    <div role="group" aria-label="Exercises" className={styles.picker}>
      {sessions.map((session, index) => (
        <button
          key={session.key}
          type="button"
          className="button quiet"
          title={session.state.exercise.title}
          aria-pressed={session === active}
          onClick={() => onChoose(session)}
        >
          <span className="visually-hidden">Exercise</span> {index + 1}{" "}
          <PassedMark session={session} />
        </button>
      ))}
    </div>
  );
}

function PassedMark({ session }: { session: ExerciseSession }): ReactNode {
  return useStore(session).passed && <Check role="img" aria-label="(passed)" />;
}
