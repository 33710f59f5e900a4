import { Shuffle, Target } from "lucide-react";
import { type ReactNode, useContext } from "react";
import type { Goal } from "@/lib/content/exercise";
import { SCHEDULE_FILE } from "@/lib/engine/file-names";
import { meetsGoal, puzzleJob } from "@/lib/grading/puzzle";
import { useHydrated, useStore } from "../../_client/store";
import type { Puzzle } from "../../_results/inspector-subject";
import { InspectorContext } from "../../_results/open-inspector";
import { InlineCode } from "../../_ui/inline-code";
import styles from "../bench/bench.module.css";
import type { ExerciseSession } from "./exercise-session";

/** A puzzle's only button. A win is handed in as soon as it happens. */
export function PuzzleButton({
  session,
  goal,
  onward,
}: {
  session: ExerciseSession;
  goal: Goal;
  /** The way on, which a win shows. */
  onward?: ReactNode;
}): ReactNode {
  const openInspector = useContext(InspectorContext);
  const { exercise } = useStore(session);

  function play(): void {
    const puzzle: Puzzle = {
      goal: goal.text,
      isWon: (view) => view.ended && meetsGoal(goal, view),
      onWin: (replay) => session.submit({ [SCHEDULE_FILE]: replay }),
      onward,
    };
    openInspector({ title: exercise.title, job: puzzleJob(exercise), view: "scheduler", puzzle });
  }

  return (
    <button type="button" className="button primary" disabled={!useHydrated()} onClick={play}>
      <Shuffle /> Be the scheduler
    </button>
  );
}

export function PuzzleGoal({ goal }: { goal: Goal }): ReactNode {
  return (
    <div className={styles.goal}>
      <Target />
      <p>
        <strong>Your goal:</strong> <InlineCode text={goal.text} />
      </p>
    </div>
  );
}
