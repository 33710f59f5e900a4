import { Lock, Maximize2, Minimize2 } from "lucide-react";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import type { Files } from "@/lib/engine/job";
import { warmEngine } from "../../_client/engine";
import type { RunSession } from "../../_client/run-session";
import { useStore } from "../../_client/store";
import { CodeEditor } from "../../_editor/code-editor";
import { EditorActions } from "../../_editor/editor-actions";
import type { Reveal, TypeProblem } from "../../_editor/editor-props";
import { Activity } from "../../_results/activity";
import { useCoverageMarks } from "../../_results/coverage-marks";
import { useMarks } from "../../_results/marks";
import type { ReportViewProps } from "../../_results/report-view";
import { Results } from "../../_results/results";
import { SourceContext } from "../../_results/source";
import { InspectorHost } from "../../_inspector/inspector-host";
import { IconButton } from "../../_ui/icon-button";
import { runShortcut } from "../../_ui/run-button";
import { Split } from "../../_ui/split";
import { type Tab, Tabs } from "../../_ui/tabs";
import { type BenchView, type Pane, PANES, RESULTS_PANEL } from "./bench-view";
import styles from "./bench.module.css";
import { StatusBar } from "./status-bar";
import { TypeProblems } from "./type-problems";
import { useResultsInView } from "./use-results-in-view";

export interface Panel extends Tab<string> {
  content: ReactNode;
  /** It takes most of the height while it is open, and has a size of its own. */
  roomy?: boolean;
}

interface BenchProps extends Pick<ReportViewProps, "advice"> {
  /** Whether the results go below the editor or beside it. */
  direction: "rows" | "columns";
  /** Keys what the inspector remembers. */
  scope: string;
  view: BenchView;
  runs: RunSession;
  /** In the order of their tabs. */
  files: Files;
  isReadOnly?: (path: string) => boolean;
  onChange: (path: string, text: string) => void;
  /** Absent where nothing may be run. */
  onRun?: () => void;
  /** Above the editor: the title, the buttons and any banners. */
  children: ReactNode;
  showsCoverage: boolean;
  /** Before the file tabs. */
  lead?: ReactNode;
  fileActions?: (open: string) => ReactNode;
  /** What stands in place of results before the first run. */
  introduction: ReactNode;
  panels?: Panel[];
  /** Something other than a run that is under way. */
  activity?: string;
  saveStatus: ReactNode;
}

/** File tabs, the editor and the results: what an exercise and the playground have in common. */
export function Bench(props: BenchProps): ReactNode {
  const { direction, view, runs, files, isReadOnly = () => false } = props;
  const { file, panel, maximised } = useStore(view);
  const { outcome, superseded } = useStore(runs);
  const [reveal, setReveal] = useState<Reveal>();
  const [problems, setProblems] = useState<TypeProblem[]>();
  const marks = useMarks(outcome, files);
  const coverage = useCoverageMarks(props.showsCoverage ? outcome : undefined, files);
  const scroller = useRef<HTMLDivElement>(null);
  const id = useId();
  const paths = Object.keys(files);
  const active = file !== undefined && paths.includes(file) ? file : paths[0]!;

  useEffect(() => void warmEngine(), []);
  useEffect(() => void scroller.current?.scrollTo(0, 0), [outcome, panel]);
  useResultsInView(runs, scroller);

  function show(place: Reveal): void {
    if (!paths.includes(place.file)) return;
    view.set({ file: place.file });
    setReveal(place);
  }

  const sizeButton = (pane: Pane): ReactNode => (
    <span className={styles.sizeButton}>
      <IconButton
        icon={maximised ? Minimize2 : Maximize2}
        label={`${maximised ? "Restore" : "Maximise"} the ${pane}`}
        onClick={() => view.set({ maximised: maximised ? undefined : pane })}
      />
    </span>
  );

  const results = (
    <Results
      runs={runs}
      files={files}
      reveal={show}
      isReadOnly={isReadOnly}
      onChange={props.onChange}
      advice={props.advice}
      typeProblems={problems}
    >
      <div className={styles.introduction}>{props.introduction}</div>
    </Results>
  );
  const types = (
    <SourceContext value={{ files, reveal: show }}>
      <TypeProblems problems={problems} />
    </SourceContext>
  );
  const typeCount = !!problems?.length && <span className={styles.count}>{problems.length}</span>;
  const panels: Panel[] = [
    { id: RESULTS_PANEL, label: "Results", content: results },
    { id: "types", label: <>Type errors {typeCount}</>, content: types },
    ...(props.panels ?? []),
  ];
  const { content, roomy } = panels.find((each) => each.id === panel) ?? {};
  const fileTabs = paths.map((path) => ({
    id: path,
    label: (
      <>
        {path}
        {isReadOnly(path) && <Lock role="img" aria-label="(read-only)" className={styles.lock} />}
      </>
    ),
  }));

  return (
    <InspectorHost scope={props.scope}>
      <div
        className={styles.bench}
        data-maximised={maximised}
        data-roomy={roomy || undefined}
        onKeyDownCapture={props.onRun && runShortcut(props.onRun)}
      >
        {props.children}
        <Split
          name={`bench-${roomy ? "roomy" : direction}`}
          label="Size of the editor"
          direction={direction}
          initial={roomy ? 30 : direction === "rows" ? 60 : 52}
          only={maximised && PANES.indexOf(maximised)}
        >
          <div className={styles.pane}>
            <div className={styles.strip}>
              {props.lead}
              <Tabs
                label="Files"
                tabs={fileTabs}
                selected={active}
                onSelect={(path) => view.set({ file: path })}
                panelId={`${id}-file`}
                monospace
              />
              <EditorActions
                path={active}
                text={files[active]!}
                readOnly={isReadOnly(active)}
                onChange={props.onChange}
              />
              {props.fileActions?.(active)}
              {sizeButton("editor")}
            </div>
            <div id={`${id}-file`} role="tabpanel" aria-label="Editor" className={styles.editor}>
              <CodeEditor
                files={files}
                active={active}
                readOnly={isReadOnly(active)}
                isReadOnly={isReadOnly}
                marks={marks}
                coverage={coverage}
                reveal={reveal}
                onChange={props.onChange}
                onGoTo={show}
                onTypeProblems={setProblems}
              />
            </div>
          </div>
          <div className={styles.pane}>
            <div className={styles.strip}>
              <Tabs
                label="Panels"
                tabs={panels}
                selected={panel}
                onSelect={(next) => view.set({ panel: next })}
                panelId={`${id}-panel`}
              />
              <Activity runs={runs} other={props.activity} />
              {sizeButton("panel")}
            </div>
            <div
              ref={scroller}
              id={`${id}-panel`}
              role="tabpanel"
              aria-label="Panel"
              tabIndex={0}
              className={styles.panel}
              data-superseded={panel === RESULTS_PANEL && superseded}
            >
              {content}
            </div>
          </div>
        </Split>
        <StatusBar>{props.saveStatus}</StatusBar>
      </div>
    </InspectorHost>
  );
}
