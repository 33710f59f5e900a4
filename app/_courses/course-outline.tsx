import { Check, TriangleAlert } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { plural } from "@/lib/engine/format";
import { isFinished } from "@/lib/workshop/study/next-lesson";
import type { CourseProgress, LessonProgress } from "@/lib/workshop/study/progress";
import { lessonPath } from "../_client/paths";
import { InlineCode } from "../_ui/inline-code";
import { Meter } from "../_ui/meter";
import { Notice } from "../_ui/notice";
import styles from "./courses.module.css";

interface CourseOutlineProps {
  course: CourseProgress;
  heading: "h1" | "h2";
}

export function CourseOutline({ course, heading: Heading }: CourseOutlineProps): ReactNode {
  return (
    <section className={styles.course} aria-label={course.title}>
      <header>
        <div>
          <Heading>{course.title}</Heading>
          <p className="muted">
            <InlineCode text={course.summary} />
          </p>
        </div>
        {course.exercises > 0 && (
          <div className={styles.tally}>
            {course.passed} of {plural(course.exercises, "exercise")} passed
            <Meter share={course.passed / course.exercises} tone="good" />
          </div>
        )}
      </header>
      {course.problem && (
        <Notice kind="warning" title="This course needs mending by its author">
          {course.problem}
        </Notice>
      )}
      <ol className={styles.lessons}>
        {course.lessons.map((lesson, index) => (
          <li key={index} data-finished={isFinished(lesson)}>
            <Link href={lessonPath(course.id, lesson.id)} prefetch={false}>
              <span className={styles.number} aria-hidden>
                {isFinished(lesson) ? <Check /> : index + 1}
              </span>
              <span className={styles.lesson}>
                <strong>{lesson.title}</strong>
                <InlineCode text={lesson.summary} />
              </span>
              <span className={styles.standing}>{standing(lesson)}</span>
            </Link>
          </li>
        ))}
      </ol>
    </section>
  );
}

function standing(lesson: LessonProgress): ReactNode {
  if (lesson.problem)
    return (
      <>
        <TriangleAlert /> Needs mending
      </>
    );
  if (isFinished(lesson)) return "Passed";
  if (lesson.passed > 0) return `${lesson.passed} of ${lesson.exercises} passed`;
  if (lesson.recency !== Infinity) return "Started";
  return lesson.minutes && `${lesson.minutes} min`;
}
