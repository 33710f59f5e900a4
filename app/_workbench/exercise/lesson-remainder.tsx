import { Award, CircleCheck } from "lucide-react";
import Link from "next/link";
import { type MouseEvent, type ReactNode, useEffect, useState } from "react";
import { flushSync } from "react-dom";
import type { LessonItem, LessonStanding } from "@/lib/workshop/protocol";
import { lessonOf } from "@/lib/workshop/teaching/plan";
import { lessonApi, recordPath } from "../../_client/paths";
import { useFetched } from "../../_client/use-fetched";
import type { ExerciseSession } from "./exercise-session";
import styles from "./help.module.css";

/** Counts the quizzes that are solved on this page from now on. Each keeps its state to itself. */
function useQuizzesSolved(): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const observer = new MutationObserver(() => setCount((last) => last + 1));
    observer.observe(document.body, { subtree: true, attributeFilter: ["data-quiz"] });
    return () => observer.disconnect();
  }, []);
  return count;
}

function elementOf(item: LessonItem, all: LessonItem[]): HTMLElement | null | undefined {
  if (item.kind === "exercise") return document.getElementById(`exercise:${item.id}`);
  const place = all.filter(({ kind }) => kind === "quiz").indexOf(item);
  return document.querySelectorAll<HTMLElement>("[data-quiz]")[place];
}

/** The exercises and quizzes that are left in an exercise's lesson, each a link into its text. */
export function LessonRemainder({ session }: { session: ExerciseSession }): ReactNode {
  const lesson = lessonOf(session.key);
  const { value } = useFetched<LessonStanding>(lessonApi(lesson), useQuizzesSolved());
  if (!value) return null;
  const { items, isCourseFinished } = value;
  const left = items.filter(({ done }) => !done);

  /** The link alone leads to the heading, which may be far above. */
  function goTo(item: LessonItem, event: MouseEvent): void {
    flushSync(() => session.view.set({ maximised: undefined }));
    const target = elementOf(item, items);
    if (!target?.offsetParent) return;
    event.preventDefault();
    target.scrollIntoView();
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }

  return (
    <div role="group" aria-label="Left in this lesson" className={styles.remainder}>
      {left.length === 0 ? (
        <p className={styles.finished}>
          <CircleCheck /> You have finished this lesson{isCourseFinished && ", and the course"}.
        </p>
      ) : (
        <p className="eyebrow">
          Left in this lesson: {left.length} of {items.length}
        </p>
      )}
      {left.map((item) => (
        <a
          key={`${item.kind} ${item.id}`}
          className={styles.item}
          href={`#${item.anchor}`}
          title={item.title}
          onClick={(event) => goTo(item, event)}
        >
          <span>{item.kind === "quiz" ? "Quiz" : "Exercise"}</span> {item.title}
        </a>
      ))}
      {isCourseFinished && (
        <Link className="button" href={recordPath(lesson.split("/")[0]!)} prefetch={false}>
          <Award /> See your record
        </Link>
      )}
    </div>
  );
}
