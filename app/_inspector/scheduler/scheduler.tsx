import { LoaderCircle, RotateCcw, Undo2 } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { formatDuration, plural } from "@/lib/engine/format";
import type { SchedulerView } from "@/lib/engine/views/debugger";
import { useStore } from "../../_client/store";
import { Output } from "../debugger/output";
import { Primitives } from "../debugger/primitives";
import { shortName, taskNotes } from "../debugger/task-notes";
import { Variables } from "../debugger/variables";
import { useNotes } from "../common/code-state";
import { findingNotes } from "../common/finding-notes";
import { Findings, spokenFindings } from "../common/findings";
import type { ViewProps } from "../common/inspection";
import panels from "../common/panels.module.css";
import { useKeys } from "../common/use-keys";
import { Trouble, Waiting } from "../common/waiting";
import { Section } from "../../_results/section";
import { classes } from "../../_ui/classes";
import { Choices } from "./choices";
import { Goal } from "./goal";
import { History } from "./history";
import { lastStep } from "./last-step";
import { optionKeys } from "./option-keys";
import { SchedulerSession } from "./scheduler-session";
import styles from "./scheduler.module.css";

/** By job: the choices of runs that were left halfway, to reread the lesson, say. */
const unfinished = new Map<string, number[]>();

/** "Be the scheduler": the student decides who takes each step. */
export function Scheduler({ inspection }: ViewProps): ReactNode {
  const { code, subject } = inspection;
  const { puzzle } = subject;
  const job = JSON.stringify(subject.job);
  const [session] = useState(() => new SchedulerSession(inspection, unfinished.get(job)));
  const { view, before, choices, won, busy, refused, error } = useStore(session);
  useEffect(() => {
    if (view) unfinished.set(job, view.ended || won ? [] : choices);
  }, [job, view, choices, won]);
  const notes = useMemo(
    () =>
      view
        ? [
            ...taskNotes(view.tasks, (task) => !lastStep(view, task)),
            ...findingNotes(view.findings),
          ]
        : [],
    [view],
  );

  useEffect(() => session.start(), [session]);
  useNotes(code, notes);
  useEffect(() => {
    const moved = view?.history.at(-1)?.task;
    const place =
      notes.find(({ task }) => task !== undefined && task === moved) ??
      view?.findings[0]?.locations[0] ??
      notes[0];
    if (place) code.follow(place);
  }, [code, view, notes]);

  useKeys(({ key, altKey, ctrlKey, metaKey, repeat }, typing) => {
    if (typing || altKey || !view) return false;
    const plain = !ctrlKey && !metaKey;
    if (plain ? key === "u" || key === "Backspace" : key === "z") session.undo();
    else if (plain && key === "r") session.rewind(0);
    else if (!plain || !/^[1-9]$/.test(key)) return false;
    // A key that is held down would run on long after it is let go.
    else if (!repeat || !busy) session.press(Number(key));
    return true;
  });

  const trouble = !!error && <Trouble error={error} onRetry={() => session.retry()} />;
  if (!view) return trouble || <Waiting />;

  return (
    <>
      <div className={styles.bar} aria-busy={busy}>
        <strong>{view.ended ? "The run has ended" : "Who goes next?"}</strong>
        <span className={styles.tally} data-choices={choices.length}>
          {plural(choices.length, "choice")}
          {view.virtualMs > 0 && ` · ${formatDuration(view.virtualMs)} on the clock`}
        </span>
        <LoaderCircle className={classes("spinning", panels.busy)} />
        <span aria-live="polite" className={styles.refused}>
          {refused && `${refused} is not a choice now.`}
        </span>
        <div className={styles.actions}>
          <button
            type="button"
            className="button"
            title="Undo (U or Backspace)"
            aria-keyshortcuts="U Backspace"
            aria-disabled={choices.length === 0}
            onClick={() => session.undo()}
          >
            <Undo2 /> Undo
          </button>
          <button
            type="button"
            className="button quiet"
            title="Restart (R)"
            aria-keyshortcuts="R"
            aria-disabled={choices.length === 0}
            onClick={() => session.rewind(0)}
          >
            <RotateCcw /> Restart
          </button>
        </div>
      </div>
      <p role="status" className="visually-hidden">
        {announcement(view, won)}
      </p>
      {trouble}
      <div className={panels.scroller}>
        <div className={panels.column}>
          {puzzle && <Goal puzzle={puzzle} won={won} ended={view.ended} choices={choices.length} />}
          <div className={styles.stage} data-won={won}>
            <Choices view={view} code={code} onChoose={(option) => session.choose(option)} />
            <Findings findings={view.findings} />
            {view.ended && view.findings.length === 0 && !puzzle && (
              <p className={panels.empty}>
                Nothing failed on this schedule. Undo a few choices, and try another order.
              </p>
            )}
          </div>
          <div className={styles.record}>
            <History history={view.history} onRewind={(count) => session.rewind(count)} />
            <div className={panels.column}>
              <Section title="Shared variables">
                <Variables variables={view.shared} before={before?.shared} empty="None yet." />
              </Section>
              <Primitives view={view} />
              <Output text={view.output} />
            </div>
          </div>
        </div>
      </div>
    </>
  );
}

/** What a screen reader says after a choice: what happened, and what can happen next. */
function announcement(view: SchedulerView, won: boolean): string {
  const { history, options, findings, ended } = view;
  const choice = history.at(-1)?.choice;
  const latest = history
    .filter((step) => step.choice === choice)
    .map(({ task, text }) => (task === undefined ? text : `${shortName(task)} ${text}`));
  const keys = optionKeys(view);
  const offers = options.flatMap(({ label }, at) => (keys[at] ? `${keys[at]} for ${label}` : []));
  const parts = [
    choice !== undefined && `Choice ${choice + 1}: ${latest.join(", then ")}.`,
    spokenFindings(findings),
    won && "Goal reached.",
    ended ? "The run has ended." : `Press ${offers.join(", ")}.`,
  ];
  return parts.filter(Boolean).join(" ").replaceAll("`", "");
}
