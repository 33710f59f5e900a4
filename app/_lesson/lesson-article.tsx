import Link from "next/link";
import type { ReactNode } from "react";
import type { LessonView } from "@/lib/workshop/study/lesson-view";
import { coursePath, lessonPath } from "../_client/paths";
import { InlineCode } from "../_ui/inline-code";
import { LessonBody } from "./lesson-body";
import styles from "./lesson.module.css";

export function LessonArticle({ lesson }: { lesson: LessonView }): ReactNode {
  const { course, previous, next } = lesson;
  return (
    <article className={styles.article}>
      <header className={styles.heading}>
        <p className={styles.place}>
          <Link href={lesson.workshop ? "/" : coursePath(course.id)} prefetch={false}>
            {lesson.workshop ?? course.title}
          </Link>{" "}
          · Lesson {lesson.number} of {lesson.lessonCount}
          {lesson.minutes && ` · ${lesson.minutes} min`}
        </p>
        <h1>{lesson.title}</h1>
        {lesson.summary && (
          <p className={styles.summary}>
            <InlineCode text={lesson.summary} />
          </p>
        )}
      </header>
      <LessonBody lesson={lesson} />
      <nav aria-label="Lessons" className={styles.neighbours}>
        {previous && (
          <Link rel="prev" href={lessonPath(previous.course, previous.lesson)} prefetch={false}>
            <span className="eyebrow">Previous</span> {previous.title}
          </Link>
        )}
        {next && (
          <Link rel="next" href={lessonPath(next.course, next.lesson)} prefetch={false}>
            <span className="eyebrow">Next</span> {next.title}
          </Link>
        )}
      </nav>
    </article>
  );
}
