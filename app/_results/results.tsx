import type { ReactNode } from "react";
import type { Files } from "@/lib/engine/job";
import { sameFiles } from "../_client/files";
import type { RunSession } from "../_client/run-session";
import { useStore } from "../_client/store";
import { Notice } from "../_ui/notice";
import { ReportView, type ReportViewProps } from "./report-view";
import { type Source, SourceContext } from "./source";

interface ResultsProps extends Omit<ReportViewProps, "outcome" | "stale"> {
  runs: RunSession;
  /** As they are now. */
  files: Files;
  reveal: Source["reveal"];
  /** Shown until there is a result. */
  children?: ReactNode;
}

/** The latest result of a session, or why there is none. */
export function Results({ runs, files, reveal, children, ...view }: ResultsProps): ReactNode {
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
      <ReportView
        key={outcome.id}
        {...view}
        outcome={outcome}
        stale={!sameFiles(files, outcome.files)}
      />
    </SourceContext>
  );
}
