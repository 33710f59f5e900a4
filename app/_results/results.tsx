import type { ReactNode } from "react";
import { sameFiles } from "../_client/files";
import type { RunSession } from "../_client/run-session";
import { useStore } from "../_client/store";
import type { TypeProblem } from "../_editor/editor-props";
import { Notice } from "../_ui/notice";
import { ReportView, type ReportViewProps } from "./report-view";
import { type Source, SourceContext } from "./source";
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
  return (
    <SourceContext value={{ files: outcome.files, reveal }}>
      <WorkspaceContext value={{ files, isReadOnly, onChange }}>
        <ReportView
          key={outcome.id}
          {...view}
          outcome={outcome}
          stale={!sameFiles(files, outcome.files)}
        />
      </WorkspaceContext>
    </SourceContext>
  );
}
