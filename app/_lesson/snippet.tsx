"use client";

import { Pencil, RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import type { HighlightedLines } from "@/lib/content/highlight";
import type { Embed } from "@/lib/content/snippet";
import { testId } from "@/lib/engine/token";
import type { Job } from "@/lib/engine/job";
import type { Location } from "@/lib/engine/report";
import { warmEngine } from "../_client/engine";
import { sameFiles } from "../_client/files";
import { type Outcome, RunSession } from "../_client/run-session";
import { useHydrated, useStore } from "../_client/store";
import { CodeEditor } from "../_editor/code-editor";
import type { Reveal, TypeProblem } from "../_editor/editor-props";
import { Activity } from "../_results/activity";
import { useCoverageMarks } from "../_results/coverage-marks";
import { useMarks } from "../_results/marks";
import { Results } from "../_results/results";
import { InspectMenu } from "../_inspector/inspect-controls";
import { InspectorHost } from "../_inspector/inspector-host";
import { Banner, UndoBanner } from "../_ui/banner";
import { CodeView } from "../_ui/code-view";
import { RunButton, runShortcut } from "../_ui/run-button";
import { PlaygroundLink } from "./playground-link";
import { SnippetEdits } from "./snippet-edits";
import { SnippetPicture } from "./snippet-picture";
import styles from "./snippet.module.css";

interface SnippetProps {
  /** Of one file. */
  job: Job;
  lines: HighlightedLines;
  embed?: Embed;
  /** A result to begin with. The compiler is then not fetched until the reader reaches for it. */
  recorded?: Outcome;
  /** It takes the place of a Run button that has just been pressed. */
  runsAtOnce?: boolean;
}

/** A program in the text that runs where it stands. It is plain HTML until the reader edits it. */
export function Snippet({ job, lines, embed, recorded, runsAtOnce }: SnippetProps): ReactNode {
  const [runs] = useState(() => new RunSession(recorded));
  const { outcome, interruption } = useStore(runs);
  const [file, original] = Object.entries(job.files)[0]!;
  const draft = useMemo(() => new SnippetEdits(String(testId(original)), original), [original]);
  const { edited, isKept, discarded } = useStore(draft);
  const [reveal, setReveal] = useState<Reveal>();
  const [problems, setProblems] = useState<TypeProblem[]>();
  const group = useRef<HTMLDivElement>(null);
  const hydrated = useHydrated();
  const files = useMemo(() => ({ [file]: edited ?? original }), [file, edited, original]);
  const marks = useMarks(outcome, files);
  const coverage = useCoverageMarks(outcome, files);
  // Once edits are discarded, so is the picture of their run.
  const pictured =
    outcome && (edited !== undefined || sameFiles(outcome.files, files)) ? outcome : undefined;
  const change = (_: string, text: string): void => draft.edit(text);

  useEffect(() => {
    if (!recorded) warmEngine();
    return () => runs.stop();
  }, [runs, recorded]);

  useEffect(() => draft.start(), [draft]);

  function run(): void {
    setReveal(undefined);
    void runs.run({ ...job, files });
  }

  const begin = useEffectEvent(() => {
    group.current!.querySelector("button")!.focus();
    void runs.run(job);
  });
  useEffect(() => void (runsAtOnce && begin()), [runsAtOnce]);

  function showLine(place: Location): void {
    setReveal({ ...place, focus: false });
  }

  function goToLine(place: Location): void {
    showLine(place);
    // An editor scrolls to the line by itself, once it is in view.
    const code = group.current!.firstElementChild!;
    const line = code.querySelector(`code > :nth-child(${place.line})`);
    (line ?? code).scrollIntoView({ block: "center" });
  }

  function toggleEditing(): void {
    setReveal(edited === undefined ? { file, line: 1, focus: true } : undefined);
    if (edited === undefined) draft.edit(original);
    else draft.discard();
  }

  return (
    <InspectorHost scope={`snippet-${testId(original)}`} lazy={!!recorded}>
      <div
        ref={group}
        role="group"
        aria-label="Runnable example"
        className={styles.snippet}
        onKeyDownCapture={runShortcut(run)}
      >
        {edited === undefined ? (
          <CodeView
            lines={lines}
            numbered
            marked={marks.map(({ line }) => line)}
            current={reveal?.line}
            coverage={coverage}
          />
        ) : (
          <div
            className={styles.editor}
            style={{ minHeight: `clamp(5rem, ${edited.split("\n").length * 20 + 24}px, 80svh)` }}
          >
            <CodeEditor
              files={files}
              active={file}
              readOnly={false}
              marks={marks}
              reveal={reveal}
              coverage={coverage}
              onChange={change}
              onGoTo={setReveal}
              onTypeProblems={setProblems}
            />
          </div>
        )}
        {discarded !== undefined && (
          <UndoBanner text="Your edits are discarded." onUndo={() => draft.edit(discarded)} />
        )}
        {edited !== undefined && !isKept && (
          <Banner
            urgent
            text="This browser cannot keep your edits. They go when you leave the page."
          />
        )}
        <div className={styles.actions}>
          <RunButton runs={runs} onRun={run} />
          <button
            type="button"
            className="button quiet"
            disabled={!hydrated}
            onClick={toggleEditing}
          >
            {edited === undefined ? <Pencil /> : <RotateCcw />}
            {edited === undefined ? "Edit" : "Discard edits"}
          </button>
          <InspectMenu job={{ ...job, files }} runs={runs} />
          <Activity runs={runs} />
          <PlaygroundLink job={{ ...job, files }} />
        </div>
        {(outcome || interruption) && (
          <div
            className={styles.results}
            data-recorded={(recorded && outcome === recorded) || undefined}
          >
            <Results
              runs={runs}
              files={files}
              onChange={change}
              reveal={setReveal}
              typeProblems={edited === undefined ? undefined : problems}
              compact
            />
          </div>
        )}
        {embed && (
          <SnippetPicture
            embed={embed}
            job={pictured?.job ?? job}
            report={pictured?.report}
            files={files}
            onShowLine={showLine}
            onGoToLine={goToLine}
          />
        )}
      </div>
    </InspectorHost>
  );
}
