import { RotateCcw, Send } from "lucide-react";
import { type ReactNode, useEffect, useMemo } from "react";
import type { Files } from "@/lib/engine/job";
import { isEditable } from "@/lib/grading/exercise-job";
import { useHydrated, useStore } from "../../_client/store";
import { InspectMenu } from "../../_inspector/inspect-controls";
import { TestBar } from "../testing/test-bar";
import { RunButton } from "../../_ui/run-button";
import { arrangeFiles } from "../bench/arrange-files";
import { Bench } from "../bench/bench";
import { VERSIONS_PANEL } from "../bench/bench-view";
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
}

export function ExerciseBench({ session, onward }: ExerciseBenchProps): ReactNode {
  const state = useStore(session);
  const { exercise, passed, submitting, settings } = state;
  const draft = useStore(session.draft);
  const files = useMemo(() => arrangeFiles(exercise, draft.edits), [exercise, draft.edits]);
  const goal = exercise.kind === "be-the-scheduler" ? exercise.goal : undefined;
  const writesTests = exercise.kind === "write-tests";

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
      advice={<Advice session={session} onward={onward} />}
      introduction={<Introduction exercise={exercise} />}
      panels={[...helpPanels(session, state), ...(hasVersions ? [versions] : [])]}
      activity={submitting}
      saveStatus={goal ? "The program is read-only" : <SaveStatus {...draft} />}
    >
      <Toolbar
        title={
          <>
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
        <TestBar
          files={files}
          settings={settings}
          onSettings={(changes) => session.set({ settings: { ...settings, ...changes } })}
          onRun={(action) => void session.run(action)}
          goldensEditable={writesTests}
        />
      )}
      <DraftBanners session={session} />
    </Bench>
  );
}

function Buttons({ session, files }: { session: ExerciseSession; files: Files }): ReactNode {
  const { submitting } = useStore(session);
  const untouched = Object.keys(useStore(session.draft).edits).length === 0;
  return (
    <>
      <button
        type="button"
        className="button quiet"
        aria-disabled={untouched}
        onClick={untouched ? undefined : () => session.reset()}
      >
        <RotateCcw /> Reset
      </button>
      <InspectMenu job={{ ...session.job(), files }} runs={session.runs} />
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
