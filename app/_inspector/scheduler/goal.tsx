import { Target, Trophy } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { plural } from "@/lib/engine/format";
import type { Puzzle } from "../../_results/inspector-subject";
import { InlineCode } from "../../_ui/inline-code";
import styles from "./goal.module.css";

interface GoalProps {
  puzzle: Puzzle;
  won: boolean;
  ended: boolean;
  choices: number;
}

/** A puzzle's goal, or its win. A win takes the focus, so the way on is the keyboard's next stop. */
export function Goal({ puzzle, won, ended, choices }: GoalProps): ReactNode {
  const root = useRef<HTMLElement>(null);
  useEffect(() => {
    if (won) root.current!.focus();
  }, [won]);
  return (
    <section
      ref={root}
      className={won ? styles.win : styles.goal}
      tabIndex={-1}
      aria-label={won ? "Puzzle solved" : "Goal"}
    >
      {won ? <Win puzzle={puzzle} choices={choices} /> : <Aim text={puzzle.goal} missed={ended} />}
    </section>
  );
}

function Aim({ text, missed }: { text: string; missed: boolean }): ReactNode {
  return (
    <>
      <Target />
      <p>
        <strong>Your goal:</strong> <InlineCode text={text} />
        {missed && (
          <span className={styles.missed}>
            This run ended without it. Undo a few choices, or restart.
          </span>
        )}
      </p>
    </>
  );
}

function Win({ puzzle, choices }: Pick<GoalProps, "puzzle" | "choices">): ReactNode {
  return (
    <>
      <span className={styles.trophy}>
        <Trophy />
      </span>
      <div>
        <h3>Goal reached in {plural(choices, "choice")}</h3>
        <p>
          <InlineCode text={puzzle.goal} />
        </p>
      </div>
      {puzzle.onward && <div className={styles.onward}>{puzzle.onward}</div>}
    </>
  );
}
