import type { ReactNode } from "react";
import { ContinueCard } from "./_courses/continue-card";
import { CourseOutline } from "./_courses/course-outline";
import styles from "./_courses/courses.module.css";
import { FreshOnReturn } from "./_courses/fresh-on-return";
import { currentProgress } from "./_server/progress";
import { Notice } from "./_ui/notice";

export default async function HomePage(): Promise<ReactNode> {
  const courses = await currentProgress();
  return (
    <div className={styles.page}>
      <header className={styles.welcome}>
        <h1>Learn concurrency on a scheduler that finds the bug.</h1>
        <p>
          Write TypeScript with Go’s tasks, channels and locks. Your code is run on hundreds of
          schedules, so a race cannot pass by luck, and every failure can be replayed step by step.
        </p>
      </header>
      <FreshOnReturn rendering={{}} />
      <ContinueCard courses={courses} />
      {courses.map((course) => (
        <CourseOutline key={course.id} course={course} heading="h2" />
      ))}
      {courses.length === 0 && (
        <Notice title="There are no courses here yet">
          A course is a folder with a course.yaml, inside the folder that --content names. The file
          docs/authoring.md shows how to write one.
        </Notice>
      )}
    </div>
  );
}
