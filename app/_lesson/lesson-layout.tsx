"use client";

import { ArrowRight } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { PlacedExercise } from "@/lib/workshop/study/lesson-view";
import { Split } from "../_ui/split";
import { ExerciseBench } from "../_workbench/exercise/exercise-bench";
import { type ExerciseSession, sessionFor } from "../_workbench/exercise/exercise-session";
import { ExercisePicker } from "./exercise-picker";
import { goTo } from "./go-to";
import { LessonContext } from "./lesson-context";
import styles from "./lesson.module.css";
import { statementId } from "./statement-id";

/** As in the style sheets. */
const SIDE_BY_SIDE = "(min-width: 960px)";

interface LessonLayoutProps {
  placed: PlacedExercise[];
  /** The address of the next lesson. */
  next?: string;
  /** The lesson's text, rendered on the server. */
  children: ReactNode;
}

/** The text on the left and the workbench on the right, or the text alone if there is no exercise. */
export function LessonLayout({ placed, next, children }: LessonLayoutProps): ReactNode {
  const exercises = useMemo(
    () =>
      placed.map(({ id, view, problem }) => ({ id, problem, session: view && sessionFor(view) })),
    [placed],
  );
  const sessions = exercises.flatMap(({ session }) => session ?? []);
  const [chosenKey, choose] = useState(
    () => (sessions.find(({ state }) => !state.passed) ?? sessions[0])?.key,
  );
  const active = sessions.find(({ key }) => key === chosenKey) ?? sessions[0];
  const bench = useRef<HTMLElement>(null);

  useEffect(() => {
    for (const { view } of placed) {
      if (!view) continue;
      sessionFor(view).receive(view);
      sessionFor(view).start();
    }
  }, [placed]);

  function open(session: ExerciseSession): void {
    // An inspector beside the lesson covers the workbench.
    document.querySelector<HTMLDialogElement>("dialog[data-beside]")?.close();
    flushSync(() => choose(session.key));
    bench.current?.focus({ preventScroll: true });
    // Beside the text it is in view already, and this does nothing.
    bench.current?.scrollIntoView({ block: "nearest" });
  }

  function showStatement(session: ExerciseSession, focus: boolean): void {
    const { id } = exercises.find((each) => each.session === session)!;
    flushSync(() => session.view.set({ maximised: undefined }));
    goTo(statementId(id), focus);
  }

  /** The workbench is made afresh, so the keyboard has to be given a place in it again. */
  function switchTo(session: ExerciseSession): void {
    open(session);
    // Above the workbench, the text would take the page away from it.
    if (matchMedia(SIDE_BY_SIDE).matches) showStatement(session, false);
  }

  const text = (
    <LessonContext value={{ exercises, active, choose, open }}>{children}</LessonContext>
  );
  if (!active) return text;

  const following = sessions[sessions.indexOf(active) + 1];
  const onward = following ? (
    <button type="button" className="button" onClick={() => switchTo(following)}>
      Next exercise <ArrowRight />
    </button>
  ) : (
    <Link className="button" href={next ?? "/"} prefetch={false}>
      {next ? "Next lesson" : "All courses"} <ArrowRight />
    </Link>
  );

  return (
    <Split name="lesson" label="Width of the lesson" direction="columns" initial={47}>
      <div className={styles.text}>{text}</div>
      <section ref={bench} className={styles.workbench} aria-label="Workbench" tabIndex={-1}>
        <ExerciseBench
          key={active.key}
          session={active}
          onward={onward}
          picker={
            sessions.length > 1 && (
              <ExercisePicker sessions={sessions} active={active} onChoose={switchTo} />
            )
          }
          onShowStatement={() => showStatement(active, true)}
        />
      </section>
    </Split>
  );
}
