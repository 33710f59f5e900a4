import type { Course, LessonEntry } from "../../content/catalog";
import { exerciseKey } from "../../content/library";
import { draftedExercises } from "../../store/drafts";
import { solvedQuizzes } from "../../store/quiz-answers";
import { passedExercises } from "../../store/submissions";
import type { Context } from "../context";

interface Outline {
  id: string;
  title: string;
  summary: string;
  /** Why it cannot be read, if it cannot. */
  problem?: string;
  exercises: number;
  passed: number;
  quizzes: number;
  solved: number;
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
  { db, library }: Context,
  userId: string | undefined,
): Promise<CourseProgress[]> {
  const passed = userId ? await passedExercises(db, userId) : new Set<string>();
  const solved = userId ? await solvedQuizzes(db, userId) : new Set<string>();
  const touched = [...(userId ? await draftedExercises(db, userId) : []), ...passed, ...solved];

  const outline = (
    course: Course,
    entry: Course | LessonEntry,
    lessons: LessonEntry[],
  ): Outline => {
    const keys = lessons.flatMap((lesson) =>
      lesson.exercises.map(({ id }) => exerciseKey(course, lesson, id)),
    );
    const quizzes = lessons.flatMap((lesson) =>
      library.outline(lesson).quizIds.map((id) => exerciseKey(course, lesson, id)),
    );
    const recency = touched.findIndex((key) => keys.includes(key) || quizzes.includes(key));
    return {
      id: entry.id,
      title: entry.title,
      summary: entry.summary,
      problem: entry.error && library.explain(entry.error),
      exercises: keys.length,
      passed: keys.filter((key) => passed.has(key)).length,
      quizzes: quizzes.length,
      solved: quizzes.filter((key) => solved.has(key)).length,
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
