import { Award } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { plural } from "@/lib/engine/format";
import { isCourseFinished } from "@/lib/workshop/study/next-lesson";
import type { CourseProgress } from "@/lib/workshop/study/progress";
import { recordPath } from "../../_client/paths";
import { InlineCode } from "../../_ui/inline-code";
import { Meter } from "../../_ui/meter";
import { Notice } from "../../_ui/notice";
import styles from "./courses.module.css";
import { LessonList } from "./lesson-list";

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
        {course.exercises + course.quizzes > 0 && (
          <div className={styles.tally}>
            {course.passed} of {plural(course.exercises, "exercise")} passed
            {course.quizzes > 0 && `, ${course.solved} of ${plural(course.quizzes, "question")}`}
            <Meter
              share={(course.passed + course.solved) / (course.exercises + course.quizzes)}
              tone="good"
            />
          </div>
        )}
      </header>
      {course.problem && (
        <Notice kind="warning" title="This course needs mending by its author">
          {course.problem}
        </Notice>
      )}
      {isCourseFinished(course) && (
        <Link className={styles.finished} href={recordPath(course.id)} prefetch={false}>
          <strong>You have finished this course.</strong>
          <span className="button">
            <Award /> See your record
          </span>
        </Link>
      )}
      <LessonList places={course.lessons.map((lesson) => ({ course, lesson }))} />
    </section>
  );
}
