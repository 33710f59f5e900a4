import { Bug, ChartNoAxesGantt } from "lucide-react";
import { type ReactNode, useContext } from "react";
import type { Outcome } from "../_client/run-session";
import type { ViewName } from "./inspector-subject";
import { isOfHiddenTest } from "./hidden-test";
import { forInspection } from "./inspect-targets";
import { InspectorContext } from "./open-inspector";
import { WorkspaceContext } from "./workspace";

interface InspectFindingProps {
  outcome: Outcome;
  /** Among the report's findings. */
  index: number;
}

/** Opens the inspector on exactly the schedule that failed. */
export function InspectFinding({ outcome, index }: InspectFindingProps): ReactNode {
  const openInspector = useContext(InspectorContext);
  const { files, isReadOnly } = useContext(WorkspaceContext);
  const finding = outcome.report.findings[index]!;
  const loadTimeline = outcome.serverTimeline?.(index);

  function open(view: ViewName): void {
    const job = { ...forInspection(outcome.job), replay: finding.replay };
    const title = finding.test ?? job.entry ?? "The tests";
    const ownFiles = Object.keys(files).filter((path) => !isReadOnly?.(path));
    const isHidden = isOfHiddenTest(outcome.report, finding);
    openInspector({ title, job, view, finding, loadTimeline, isHidden, ownFiles });
  }

  return (
    <>
      <button type="button" className="button" onClick={() => open("timeline")}>
        <ChartNoAxesGantt /> See the timeline
      </button>
      {!loadTimeline && (
        <button type="button" className="button" onClick={() => open("debug")}>
          <Bug /> Debug
        </button>
      )}
    </>
  );
}
