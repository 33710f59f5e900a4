import {
  Bug,
  ChartNoAxesGantt,
  Flame,
  type LucideIcon,
  PanelLeftClose,
  PanelLeftOpen,
  Shuffle,
  X,
} from "lucide-react";
import {
  Activity,
  type ComponentType,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useState,
} from "react";
import { Debugger } from "./debugger/debugger";
import { SourceContext } from "../_results/source";
import { Scheduler } from "./scheduler/scheduler";
import { Split } from "../_ui/split";
import { Tabs } from "../_ui/tabs";
import { CodePane } from "./code/code-pane";
import { Inspection, type ViewProps } from "./common/inspection";
import styles from "./common/inspector.module.css";
import { holdEntry, leaveEntry } from "../_client/history-entry";
import { InspectorDialog } from "./inspector-dialog";
import { useBeside } from "./use-beside";
import { ProfilesPanel } from "./profiles/profiles-panel";
import type { InspectorSubject, ViewName } from "../_results/inspector-subject";
import { TimelinePanel } from "./timeline/timeline-panel";
import { ViewBoundary } from "./common/view-boundary";

const VIEWS: Record<ViewName, { label: string; Icon: LucideIcon; View: ComponentType<ViewProps> }> =
  {
    timeline: { label: "Timeline", Icon: ChartNoAxesGantt, View: TimelinePanel },
    debug: { label: "Debugger", Icon: Bug, View: Debugger },
    scheduler: { label: "Be the scheduler", Icon: Shuffle, View: Scheduler },
    profiles: { label: "Profiles", Icon: Flame, View: ProfilesPanel },
  };

function viewsOf(subject: InspectorSubject): ViewName[] {
  // A hidden test's code stays on the server, and a puzzle has no schedule until it is played.
  if (subject.loadTimeline) return ["timeline"];
  return subject.puzzle ? ["scheduler"] : (Object.keys(VIEWS) as ViewName[]);
}

interface InspectorProps {
  /** Read once. To look into another, mount another inspector. */
  subject: InspectorSubject;
  /** The same function at every render. */
  onClose(): void;
}

/** One schedule of a program or a test: its code on the left, and four ways to look at it. */
export function Inspector({ subject, onClose }: InspectorProps): ReactNode {
  const [inspection] = useState(() => new Inspection(subject));
  const offered = viewsOf(subject);
  const [view, setView] = useState(offered.includes(subject.view) ? subject.view : offered[0]);
  // A view starts when it is first opened, and keeps its place while another is in sight.
  const [opened, setOpened] = useState([view]);
  const { code, breakpoints } = inspection;
  const id = useId();
  const { beside, toggle } = useBeside();
  const close = (): void => leaveEntry();

  useLayoutEffect(() => holdEntry(onClose), [onClose]);
  useEffect(() => () => inspection.close(), [inspection]);

  function select(next: ViewName): void {
    setView(next);
    if (!opened.includes(next)) setOpened([...opened, next]);
  }

  const tabs = offered.map((name) => {
    const { label, Icon } = VIEWS[name];
    return {
      id: name,
      label: (
        <>
          <Icon /> {label}
        </>
      ),
    };
  });

  return (
    <InspectorDialog label={`Inspector: ${subject.title}`} beside={beside} onClose={close}>
      <div className={styles.header}>
        <h2>{subject.title}</h2>
        <span className={styles.origin}>{originOf(subject, view)}</span>
        <div className={styles.headerButtons}>
          {toggle && (
            <button type="button" className="button quiet" onClick={toggle}>
              {beside ? <PanelLeftClose /> : <PanelLeftOpen />}
              {beside ? "Hide the lesson" : "Show the lesson"}
            </button>
          )}
          <button type="button" className="button quiet" onClick={close}>
            <X /> Close
          </button>
        </div>
      </div>
      <div className={styles.body}>
        <Split
          name={beside ? "inspector-rows" : "inspector"}
          label="Size of the code"
          direction={beside ? "rows" : "columns"}
          initial={beside ? 38 : 42}
        >
          <CodePane code={code} breakpoints={breakpoints} debugging={view === "debug"} />
          <div className={styles.views}>
            <div className={styles.strip} data-first-focus>
              <Tabs label="Views" tabs={tabs} selected={view} onSelect={select} panelId={id} />
            </div>
            <div id={id} role="tabpanel" aria-label={VIEWS[view].label} className={styles.view}>
              <SourceContext value={{ files: code.files, reveal: code.show }}>
                {opened.map((name) => {
                  const { View } = VIEWS[name];
                  return (
                    <Activity key={name} mode={name === view ? "visible" : "hidden"}>
                      <ViewBoundary>
                        <View inspection={inspection} />
                      </ViewBoundary>
                    </Activity>
                  );
                })}
              </SourceContext>
            </div>
          </div>
        </Split>
      </div>
    </InspectorDialog>
  );
}

/** Which schedule is in sight. */
function originOf({ finding, job }: InspectorSubject, view: ViewName): string {
  if (view === "scheduler") return "A schedule of your own";
  if (finding) return "The schedule that failed";
  return job.replay ? "A replayed schedule" : "One schedule of the many";
}
