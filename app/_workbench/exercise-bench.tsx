import { Lock, RotateCcw, Send } from "lucide-react";
import { type ReactNode, useEffect, useMemo } from "react";
import type { PublicExercise } from "@/lib/content/exercise";
import { isTestFile } from "@/lib/engine/file-names";
import { plural } from "@/lib/engine/format";
import type { Files } from "@/lib/engine/job";
import { isEditable, visibleJob } from "@/lib/grading/exercise-job";
import { useHydrated, useStore } from "../_client/store";
import { FIGURES } from "../_results/figures";
import { InspectMenu } from "../_tools/inspect-controls";
import { RunButton } from "../_ui/run-button";
import { Bench, type Panel } from "./bench";
import styles from "./bench.module.css";
import { DraftBanners } from "./draft-banners";
import type { ExerciseSession } from "./exercise-session";
import { Hints } from "./hints";
import { PassedBadge } from "./passed-badge";
import { SaveStatus } from "./save-status";
import { Solution } from "./solution";
import { Toolbar } from "./toolbar";

interface ExerciseBenchProps {
  session: ExerciseSession;
  /** The way on, once the exercise is passed. */
  onward?: ReactNode;
}

export function ExerciseBench({ session, onward }: ExerciseBenchProps): ReactNode {
  const { exercise, hints, hintCount, passed, submitting } = useStore(session);
  const draft = useStore(session.draft);
  const { outcome } = useStore(session.runs);
  const hydrated = useHydrated();
  const files = useMemo(() => arrange(exercise, draft.edits), [exercise, draft.edits]);
  const untouched = Object.keys(draft.edits).length === 0;

  useEffect(() => {
    const refresh = (): void => void session.refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [session]);

  const hintPanel: Panel = {
    id: "hints",
    label: (
      <>
        Hints{" "}
        <span className={styles.tally}>
          {hints.length}/{hintCount}
        </span>
      </>
    ),
    content: <Hints session={session} />,
  };
  const solutionPanel: Panel = {
    id: "solution",
    label: (
      <>Solution {!passed && <Lock role="img" aria-label="(locked)" className={styles.lock} />}</>
    ),
    content: passed ? (
      <Solution exerciseKey={session.key} />
    ) : (
      <p className="muted">The solution is shown here once your submission passes.</p>
    ),
  };

  let advice: ReactNode;
  if (outcome?.report.verdict === "pass") {
    advice =
      outcome.origin === "submission" ? (
        onward
      ) : (
        <span className="muted">Submit to try the hidden tests too.</span>
      );
  }

  return (
    <Bench
      direction="rows"
      scope={session.key}
      view={session.view}
      runs={session.runs}
      files={files}
      isReadOnly={(path) => !isEditable(exercise, path)}
      onChange={(path, text) => session.edit(path, text)}
      onRun={() => session.run()}
      budgets={exercise.budgets}
      advice={advice}
      introduction={<Introduction exercise={exercise} />}
      panels={hintCount > 0 ? [hintPanel, solutionPanel] : [solutionPanel]}
      activity={submitting}
      saveStatus={<SaveStatus {...draft} />}
    >
      <Toolbar
        title={
          <>
            <h2 title={exercise.title}>{exercise.title}</h2>
            {passed && <PassedBadge />}
          </>
        }
      >
        <button
          type="button"
          className="button quiet"
          aria-disabled={untouched}
          onClick={untouched ? undefined : () => session.reset()}
        >
          <RotateCcw /> Reset
        </button>
        <InspectMenu job={visibleJob(exercise, draft.edits)} runs={session.runs} />
        <RunButton runs={session.runs} onRun={() => session.run()} />
        <button
          type="button"
          className="button primary"
          disabled={!hydrated}
          aria-disabled={!!submitting}
          onClick={() => session.submit()}
        >
          <Send /> Submit
        </button>
      </Toolbar>
      <DraftBanners session={session} />
    </Bench>
  );
}

function Introduction({ exercise }: { exercise: PublicExercise }): ReactNode {
  const budgets = FIGURES.flatMap(({ key, label, format }) => {
    const budget = exercise.budgets[key];
    return budget === undefined ? [] : `${label.toLowerCase()} ${format(budget)}`;
  });
  return (
    <>
      <p>
        <strong>Run</strong> tries the visible tests here in your browser, each on up to{" "}
        {plural(exercise.schedules, "schedule")}. Ctrl+Enter or ⌘+Enter does the same.
      </p>
      <p>
        <strong>Submit</strong> adds the hidden tests, on the server. That verdict is the one that
        counts.
      </p>
      {budgets.length > 0 && (
        <p>
          <strong>Budgets</strong> for every test: {budgets.join(", ")}.
        </p>
      )}
    </>
  );
}

/** The student's files laid over the starter: what they edit first, then the tests, then the rest. */
function arrange(exercise: PublicExercise, edits: Files): Files {
  const own = Object.entries(edits).filter(([path]) => isEditable(exercise, path));
  const rank = (path: string): number =>
    isEditable(exercise, path) ? 0 : isTestFile(path) ? 1 : 2;
  const all = Object.entries({ ...exercise.starter, ...Object.fromEntries(own) });
  return Object.fromEntries(all.sort(([a], [b]) => rank(a) - rank(b)));
}
