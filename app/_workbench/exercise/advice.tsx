import type { ReactNode } from "react";
import { useStore } from "../../_client/store";
import type { ExerciseSession } from "./exercise-session";

interface AdviceProps {
  session: ExerciseSession;
  /** The way on, once the exercise is passed. */
  onward?: ReactNode;
}

/** What to do next, beside a verdict. */
export function Advice({ session, onward }: AdviceProps): ReactNode {
  const { exercise } = useStore(session);
  const { outcome } = useStore(session.runs);
  if (outcome?.report.verdict !== "pass") return null;
  if (outcome.origin === "submission") return onward;
  const next =
    exercise.kind === "write-tests"
      ? "Submit to see what they catch."
      : "Submit to try the hidden tests too.";
  return <span className="muted">{next}</span>;
}
