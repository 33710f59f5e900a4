import { Bug, ChartNoAxesGantt, Flame, type LucideIcon, ScanSearch, Shuffle } from "lucide-react";
import { type ReactNode, useContext, useState } from "react";
import type { Job } from "@/lib/engine/job";
import { sameFiles } from "../_client/files";
import type { RunSession } from "../_client/run-session";
import { useHydrated, useStore } from "../_client/store";
import type { ViewName } from "../_results/inspector-subject";
import { Menu, MenuItem } from "../_ui/menu";
import { forInspection, inspectTargets } from "../_results/inspect-targets";
import { InspectorContext } from "../_results/open-inspector";
import styles from "./inspect-controls.module.css";

const VIEWS: { view: ViewName; icon: LucideIcon; label: string; detail: string }[] = [
  {
    view: "timeline",
    icon: ChartNoAxesGantt,
    label: "Timeline",
    detail: "Who ran, who waited, and for what",
  },
  { view: "debug", icon: Bug, label: "Debug", detail: "Step forwards and backwards" },
  {
    view: "scheduler",
    icon: Shuffle,
    label: "Be the scheduler",
    detail: "Pick which task goes next",
  },
  { view: "profiles", icon: Flame, label: "Profile", detail: "Where the work and the memory go" },
];

interface InspectProps {
  job: Job;
  runs: RunSession;
}

/** The four ways into the inspector, side by side. */
export function InspectButtons(props: InspectProps): ReactNode {
  const { picker, open } = useInspect(props);
  const hydrated = useHydrated();
  return (
    <div role="group" aria-label="Inspect" className={styles.inspectButtons}>
      {picker}
      {VIEWS.map(({ view, icon: Icon, label, detail }) => (
        <button
          key={view}
          type="button"
          className="button quiet"
          title={detail}
          disabled={!hydrated}
          onClick={() => open(view)}
        >
          <Icon /> {label}
        </button>
      ))}
    </div>
  );
}

/** The same, where there is room for one button, or for that and Debug. */
export function InspectMenu(props: InspectProps & { withDebug?: boolean }): ReactNode {
  const { picker, open, debug } = useInspect(props);
  const hydrated = useHydrated();
  return (
    <>
      <Menu icon={ScanSearch} label="Inspect">
        {picker}
        {VIEWS.map(({ view, ...item }) => (
          <MenuItem key={view} {...item} onClick={() => open(view)} />
        ))}
      </Menu>
      {props.withDebug && (
        <button
          type="button"
          className="button"
          aria-label={debug.label}
          title={debug.label}
          disabled={!hydrated}
          onClick={debug.start}
        >
          <Bug /> Debug
        </button>
      )}
    </>
  );
}

function useInspect({ job, runs }: InspectProps): {
  picker: ReactNode;
  open(view: ViewName): void;
  /** Of the schedule that failed, if the code is still the same and the browser has its test. */
  debug: { label: string; start(): void };
} {
  const openInspector = useContext(InspectorContext);
  const { outcome } = useStore(runs);
  const [picked, setPicked] = useState<string>();
  const report = outcome && sameFiles(outcome.files, job.files) ? outcome.report : undefined;
  const targets = inspectTargets(job, report);
  const failed = report?.tests?.find(({ status }) => status === "fail")?.name;
  const target =
    targets.find(({ label }) => label === picked) ??
    targets.find(({ label }) => label === failed) ??
    targets[0]!;

  const picker = targets.length > 1 && (
    <select
      className={`field ${styles.picker}`}
      aria-label="Test to inspect"
      title="Test to inspect"
      value={target.label}
      onChange={(event) => setPicked(event.target.value)}
    >
      {targets.map(({ label }, index) => (
        <option key={index} value={label}>
          {label}
        </option>
      ))}
    </select>
  );
  const open = (view: ViewName): void =>
    openInspector({ title: target.label, view, job: { ...forInspection(job), ...target.options } });
  const finding = report?.findings.find(
    ({ replay }, index) => replay && !outcome!.serverTimeline?.(index),
  );
  const debug = finding
    ? {
        label: "Debug the failure",
        start: () =>
          openInspector({
            title: finding.test ?? target.label,
            view: "debug",
            job: { ...forInspection(outcome!.job), replay: finding.replay },
            finding,
          }),
      }
    : { label: "Debug a test", start: () => open("debug") };
  return { picker, open, debug };
}
