import { lessonFile } from "../../content/catalog";
import { exerciseKey, type Library } from "../../content/library";
import type { ExerciseDesk } from "./exercise-desk";
import type { ExerciseView } from "../protocol";
import { isRefusal } from "../refusal";

export interface Link {
  id: string;
  title: string;
}

export type PlacedExercise = { id: string } & (
  { view: ExerciseView; problem?: undefined } | { view?: undefined; problem: string }
);

export interface LessonView extends Link {
  summary: string;
  minutes?: number;
  course: Link;
  /** From 1, out of `lessonCount`. */
  number: number;
  lessonCount: number;
  previous?: Link;
  next?: Link;
  /** Below the content folder. */
  file: string;
  /** Compiled MDX, or why there is none. */
  body: { code: string } | { problem: string };
  exercises: PlacedExercise[];
}

export interface LessonAddress {
  course: string;
  lesson: string;
}

/** All that a lesson's page shows to one student. */
export async function loadLessonView(
  library: Library,
  desk: ExerciseDesk,
  address: LessonAddress,
  userId: string | undefined,
): Promise<LessonView | undefined> {
  const course = (await library.courses()).find(({ id }) => id === address.course);
  const index = course?.lessons.findIndex(({ id }) => id === address.lesson) ?? -1;
  const lesson = course?.lessons[index];
  if (!course || !lesson) return undefined;

  const compiled = await library
    .compile(lesson)
    .catch((error: unknown) => ({ problem: library.explain(error), exercises: [] }));
  const placed = compiled.exercises;
  const body = "code" in compiled ? { code: compiled.code } : { problem: compiled.problem };

  const place = async (id: string): Promise<PlacedExercise> => {
    try {
      return { id, view: await desk.view(exerciseKey(course, lesson, id), userId) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { id, problem: error.message };
    }
  };

  const [previous, next] = [course.lessons[index - 1], course.lessons[index + 1]];
  return {
    ...link(lesson),
    summary: lesson.summary,
    minutes: lesson.minutes,
    course: link(course),
    number: index + 1,
    lessonCount: course.lessons.length,
    previous: previous && link(previous),
    next: next && link(next),
    file: library.shortPath(lessonFile(lesson)),
    body,
    exercises: await Promise.all(placed.map(place)),
  };
}

function link({ id, title }: Link): Link {
  return { id, title };
}
