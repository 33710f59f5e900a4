import { type ReactNode, useEffect, useState } from "react";
import { sameFiles } from "../_client/files";
import type { RunSession } from "../_client/run-session";
import { useStore } from "../_client/store";
import type { TypeProblem } from "../_editor/editor-props";
import { Notice } from "../_ui/notice";
import { ReportView, type ReportViewProps } from "./report-view";
import { type Source, SourceContext } from "./source";
import { problemsBeside, TypeErrors, TypeErrorsNote } from "./type-errors";
import { type Workspace, WorkspaceContext } from "./workspace";

/** A run that takes longer may never end, for a reason that a type error gives. */
const PATIENCE_MS = 2000;

interface ResultsProps extends Workspace, Omit<ReportViewProps, "outcome" | "stale"> {
  runs: RunSession;
  reveal: Source["reveal"];
  typeProblems?: TypeProblem[];
  /** Shown until there is a result. */
  children?: ReactNode;
}

/** The latest result of a session, or why there is none. */
export function Results({
  runs,
  files,
  isReadOnly,
  onChange,
  reveal,
  children,
  typeProblems = [],
  advice,
  ...view
}: ResultsProps): ReactNode {
  const { outcome, interruption, superseded } = useStore(runs);
  const isOverdue = useLasting(!!superseded, PATIENCE_MS);
  const stale = !!outcome && !sameFiles(files, outcome.files);
  // The type errors are those of the code as it is now, which says nothing of an earlier run.
  const problems = !outcome || stale ? [] : problemsBeside(outcome.report, typeProblems);
  const passed = outcome?.report.verdict === "pass";
  const suspects = interruption || isOverdue ? typeProblems : passed ? [] : problems;
  const note = passed && problems.length > 0 && (
    <>
      {advice}
      <TypeErrorsNote problems={problems} />
    </>
  );
  return (
    <SourceContext value={{ files: outcome?.files ?? files, reveal }}>
      <WorkspaceContext value={{ files, isReadOnly, onChange }}>
        <TypeErrors problems={suspects} />
        {interruption ? (
          <Notice kind="warning" title={interruption.title}>
            {interruption.detail}
          </Notice>
        ) : outcome ? (
          <ReportView
            key={outcome.id}
            {...view}
            outcome={outcome}
            stale={stale}
            advice={note || advice}
          />
        ) : (
          children
        )}
      </WorkspaceContext>
    </SourceContext>
  );
}

/** Whether something has held for `ms` without a break. */
function useLasting(holds: boolean, ms: number): boolean {
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    if (!holds) return;
    const timer = setTimeout(setLasted, ms, true);
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [holds, ms]);
  return holds && hasLasted;
}
