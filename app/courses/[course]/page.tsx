import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ContinueCard } from "@/app/_site/courses/continue-card";
import { CourseOutline } from "@/app/_site/courses/course-outline";
import styles from "@/app/_site/courses/courses.module.css";
import { FreshOnReturn } from "@/app/_site/courses/fresh-on-return";
import { type CoursePageProps, findCourse } from "@/app/_server/progress";

export async function generateMetadata(props: CoursePageProps): Promise<Metadata> {
  const { title, summary } = await findCourse(props);
  return { title, description: summary };
}

export default async function CoursePage(props: CoursePageProps): Promise<ReactNode> {
  const course = await findCourse(props);
  return (
    <div className={styles.page}>
      <FreshOnReturn rendering={{}} />
      <CourseOutline course={course} heading="h1" />
      <ContinueCard courses={[course]} />
    </div>
  );
}
