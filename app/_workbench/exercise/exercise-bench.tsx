import { BookOpen, RotateCcw, Send, SlidersHorizontal } from "lucide-react";
import { type ReactNode, useEffect, useMemo } from "react";
import type { Files } from "@/lib/engine/job";
import { isEditable } from "@/lib/grading/exercise-job";
import { useHydrated, useStore } from "../../_client/store";
import { InspectMenu } from "../../_inspector/inspect-controls";
import { TestBar } from "../testing/test-bar";
import { needsTestOptions } from "../testing/test-needs";
import { IconButton } from "../../_ui/icon-button";
import { RunButton } from "../../_ui/run-button";
import { arrangeFiles } from "../bench/arrange-files";
import { Bench } from "../bench/bench";
import { VERSIONS_PANEL } from "../bench/bench-view";
import styles from "../bench/bench.module.css";
import { Advice } from "./advice";
import { DraftBanners } from "./draft-banners";
import type { ExerciseSession } from "./exercise-session";
import { helpPanels } from "./help-panels";
import { Introduction } from "./introduction";
import { PassedBadge } from "./passed-badge";
import { PuzzleButton, PuzzleGoal } from "./puzzle-controls";
import { SaveStatus } from "../drafts/save-status";
import { Toolbar } from "../bench/toolbar";
import { VersionsPanel } from "./versions-panel";

interface ExerciseBenchProps {
  session: ExerciseSession;
  /** The way on, once the exercise is passed. */
  onward?: ReactNode;
  /** Chooses among the lesson's exercises. */
  picker?: ReactNode;
  onShowStatement: () => void;
}

export function ExerciseBench(props: ExerciseBenchProps): ReactNode {
  const { session, onward } = props;
  const state = useStore(session);
  const { exercise, passed, submitting, settings } = state;
  const draft = useStore(session.draft);
  const files = useMemo(() => arrangeFiles(exercise, draft.edits), [exercise, draft.edits]);
  const goal = exercise.kind === "be-the-scheduler" ? exercise.goal : undefined;
  const writesTests = exercise.kind === "write-tests";
  const needed = useMemo(() => needsTestOptions(files, settings), [files, settings]);
  const showsOptions = useStore(session.view).testOptions ?? (writesTests || needed);
  const hydrated = useHydrated();

  useEffect(() => {
    const refresh = (): void => void session.refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [session]);

  const hasVersions = state.hasVersions || draft.rivals.length + draft.versionChanges > 0;
  const versions = {
    id: VERSIONS_PANEL,
    label: "Versions",
    content: <VersionsPanel session={session} />,
  };

  const lead = (
    <div className={styles.lead}>
      <button
        type="button"
        className="button quiet"
        disabled={!hydrated}
        onClick={props.onShowStatement}
      >
        <BookOpen /> Instructions
      </button>
    </div>
  );
  const fileActions = (): ReactNode => (
    <>
      <IconButton
        icon={RotateCcw}
        label="Reset"
        inactive={Object.keys(draft.edits).length === 0}
        onClick={() => session.reset()}
      />
      <IconButton
        icon={SlidersHorizontal}
        label="Test options"
        inactive={!hydrated}
        expanded={showsOptions}
        onClick={() => session.view.set({ testOptions: !showsOptions })}
      />
    </>
  );

  return (
    <Bench
      direction="rows"
      scope={session.key}
      view={session.view}
      runs={session.runs}
      files={files}
      isReadOnly={(path) => !isEditable(exercise, path)}
      onChange={(path, text) => session.edit(path, text)}
      onRun={goal ? undefined : () => void session.run()}
      showsCoverage={!!settings.cover}
      lead={lead}
      fileActions={goal ? undefined : fileActions}
      advice={<Advice session={session} onward={onward} />}
      introduction={<Introduction exercise={exercise} />}
      panels={[...helpPanels(session, state), ...(hasVersions ? [versions] : [])]}
      activity={submitting}
      saveStatus={goal ? "The program is read-only" : <SaveStatus {...draft} />}
    >
      <Toolbar
        title={
          <>
            {props.picker}
            <h2 title={exercise.title}>{exercise.title}</h2>
            {passed && <PassedBadge />}
          </>
        }
      >
        {goal ? (
          <PuzzleButton session={session} goal={goal} onward={onward} />
        ) : (
          <Buttons session={session} files={files} />
        )}
      </Toolbar>
      {goal ? (
        <PuzzleGoal goal={goal} />
      ) : (
        showsOptions && (
          <TestBar
            files={files}
            settings={settings}
            onSettings={(changes) => session.set({ settings: { ...settings, ...changes } })}
            onRun={(action) => void session.run(action)}
            goldensEditable={writesTests}
          />
        )
      )}
      <DraftBanners session={session} />
    </Bench>
  );
}

function Buttons({ session, files }: { session: ExerciseSession; files: Files }): ReactNode {
  const { submitting } = useStore(session);
  return (
    <>
      <InspectMenu job={{ ...session.job(), files }} runs={session.runs} withDebug />
      <RunButton runs={session.runs} onRun={() => void session.run()} />
      <button
        type="button"
        className="button primary"
        disabled={!useHydrated()}
        aria-disabled={!!submitting}
        onClick={() => session.submit()}
      >
        <Send /> Submit
      </button>
    </>
  );
}
