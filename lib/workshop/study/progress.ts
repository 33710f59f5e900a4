import type { Course, LessonEntry } from "../../content/catalog";
import { exerciseKey, type Library } from "../../content/library";
import type { Database } from "../../store/database";
import { draftedExercises } from "../../store/drafts";
import { passedExercises } from "../../store/submissions";

interface Outline {
  id: string;
  title: string;
  summary: string;
  /** Why it cannot be read, if it cannot. */
  problem?: string;
  exercises: number;
  passed: number;
  /** 0 for what the student worked on last, then 1, and so on. Infinity if they never have. */
  recency: number;
}

export interface LessonProgress extends Outline {
  minutes?: number;
}

export interface CourseProgress extends Outline {
  lessons: LessonProgress[];
}

export interface Place {
  course: CourseProgress;
  lesson: LessonProgress;
}

/** Every course and lesson, with how far one student has come. */
export async function loadProgress(
  db: Database,
  library: Library,
  userId: string | undefined,
): Promise<CourseProgress[]> {
  const passed = userId ? await passedExercises(db, userId) : new Set<string>();
  const touched = [...(userId ? await draftedExercises(db, userId) : []), ...passed];

  const outline = (
    course: Course,
    entry: Course | LessonEntry,
    lessons: LessonEntry[],
  ): Outline => {
    const keys = lessons.flatMap((lesson) =>
      lesson.exercises.map(({ id }) => exerciseKey(course, lesson, id)),
    );
    const recency = touched.findIndex((key) => keys.includes(key));
    return {
      id: entry.id,
      title: entry.title,
      summary: entry.summary,
      problem: entry.error && library.explain(entry.error),
      exercises: keys.length,
      passed: keys.filter((key) => passed.has(key)).length,
      recency: recency < 0 ? Infinity : recency,
    };
  };

  return (await library.courses()).map((course) => ({
    ...outline(course, course, course.lessons),
    lessons: course.lessons.map((lesson) => ({
      ...outline(course, lesson, [lesson]),
      minutes: lesson.minutes,
    })),
  }));
}
