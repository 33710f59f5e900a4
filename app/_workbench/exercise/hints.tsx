import { Lightbulb } from "lucide-react";
import { type ReactNode, useState } from "react";
import { messageOf } from "../../_client/api";
import { useStore } from "../../_client/store";
import { InlineCode } from "../../_ui/inline-code";
import styles from "../bench/bench.module.css";
import type { ExerciseSession } from "./exercise-session";
import own from "./hints.module.css";
import { SolutionPointer } from "./later";

export function Hints({ session }: { session: ExerciseSession }): ReactNode {
  const { hints, hintCount, passed } = useStore(session);
  const [trouble, setTrouble] = useState<string>();
  const spent = hints.length >= hintCount;

  function showNext(): void {
    setTrouble(undefined);
    session.showNextHint().catch((error: unknown) => setTrouble(messageOf(error)));
  }

  return (
    <div className={styles.stack}>
      {hints.length === 0 && (
        <p className="muted">Each hint gives away a little more than the one before.</p>
      )}
      <ol className={styles.hints} aria-live="polite">
        {hints.map((hint, index) => (
          <li key={index}>
            <InlineCode text={hint} />
          </li>
        ))}
      </ol>
      <div className={own.buttons}>
        <button
          type="button"
          className="button"
          aria-disabled={spent}
          onClick={spent ? undefined : showNext}
        >
          <Lightbulb />
          {spent ? "No more hints" : `Show hint ${hints.length + 1} of ${hintCount}`}
        </button>
        {spent && !passed && <SolutionPointer session={session} tellsWait />}
      </div>
      {trouble && <p role="alert">{trouble}</p>}
    </div>
  );
}
