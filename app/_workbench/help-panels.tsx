import { Lock } from "lucide-react";
import type { Panel } from "./bench";
import styles from "./bench.module.css";
import type { ExerciseSession } from "./exercise-session";
import { Hints } from "./hints";
import { Solution } from "./solution";

/** The hints if there are any, and the solution. A puzzle's is a token, which is nothing to read. */
export function helpPanels(
  session: ExerciseSession,
  { exercise, hints, hintCount, passed }: ExerciseSession["state"],
): Panel[] {
  const hintPanel: Panel = {
    id: "hints",
    label: (
      <>
        Hints{" "}
        <span className={styles.tally}>
          {hints.length}/{hintCount}
        </span>
      </>
    ),
    content: <Hints session={session} />,
  };
  const solutionPanel: Panel = {
    id: "solution",
    label: (
      <>Solution {!passed && <Lock role="img" aria-label="(locked)" className={styles.lock} />}</>
    ),
    content: passed ? (
      <Solution exerciseKey={session.key} />
    ) : (
      <p className="muted">The solution is shown here once your submission passes.</p>
    ),
  };
  return [
    ...(hintCount > 0 ? [hintPanel] : []),
    ...(exercise.kind === "be-the-scheduler" ? [] : [solutionPanel]),
  ];
}
