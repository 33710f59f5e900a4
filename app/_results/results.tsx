import type { ReactNode } from "react";
import { sameFiles } from "../_client/files";
import type { RunSession } from "../_client/run-session";
import { useStore } from "../_client/store";
import type { TypeProblem } from "../_editor/editor-props";
import { Notice } from "../_ui/notice";
import { ReportView, type ReportViewProps } from "./report-view";
import { type Source, SourceContext } from "./source";
import { problemsBeside, TypeErrors, TypeErrorsNote } from "./type-errors";
import { type Workspace, WorkspaceContext } from "./workspace";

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
  const { outcome, interruption } = useStore(runs);
  if (interruption)
    return (
      <Notice kind="warning" title={interruption.title}>
        {interruption.detail}
      </Notice>
    );
  if (!outcome) return children;
  const stale = !sameFiles(files, outcome.files);
  // The type errors are those of the code as it is now, which says nothing of an earlier run.
  const problems = stale ? [] : problemsBeside(outcome.report, typeProblems);
  const passed = outcome.report.verdict === "pass";
  const note = passed && problems.length > 0 && (
    <>
      {advice}
      <TypeErrorsNote problems={problems} />
    </>
  );
  return (
    <SourceContext value={{ files: outcome.files, reveal }}>
      <WorkspaceContext value={{ files, isReadOnly, onChange }}>
        {!passed && problems.length > 0 && <TypeErrors problems={problems} />}
        <ReportView
          key={outcome.id}
          {...view}
          outcome={outcome}
          stale={stale}
          advice={note || advice}
        />
      </WorkspaceContext>
    </SourceContext>
  );
}
