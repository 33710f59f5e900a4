import type { ReactNode } from "react";
import { useStore } from "../../_client/store";
import { editorChoice } from "../../_editor/editor-choice";
import type { TypeProblem } from "../../_editor/editor-props";
import { TypeProblemView } from "../../_results/type-errors";
import styles from "./bench.module.css";

const MOST_SHOWN = 100;

export function TypeProblems({ problems }: { problems: TypeProblem[] | undefined }): ReactNode {
  const { plain } = useStore(editorChoice);
  if (plain) return <p className="muted">The plain editor does not check types.</p>;
  if (!problems) return <p className="muted">Checking the types…</p>;
  if (problems.length === 0) return <p className="muted">No type errors.</p>;
  return (
    <div className={styles.stack}>
      {problems.slice(0, MOST_SHOWN).map((problem, index) => (
        <TypeProblemView key={index} problem={problem} />
      ))}
      <p className="muted">
        A type error does not stop a run, but it often points at a real mistake.
      </p>
    </div>
  );
}
