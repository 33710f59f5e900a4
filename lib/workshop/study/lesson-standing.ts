import { solvedQuizzes } from "../../store/quiz-answers";
import { passedExercises } from "../../store/submissions";
import type { Context } from "../context";
import type { LessonStanding } from "../protocol";
import { Refusal } from "../refusal";
import { lessonItems } from "./lesson-items";
import { isCourseFinished } from "./next-lesson";
import { loadProgress } from "./progress";

/** What one student has done in a lesson, and what is left. */
export async function loadLessonStanding(
  context: Context,
  key: string,
  userId: string,
): Promise<LessonStanding> {
  const { db, library } = context;
  const place = await library.find(key);
  if (!place) throw new Refusal(404, "There is no such lesson. It may have been renamed.");
  const done = {
    exercise: await passedExercises(db, userId),
    quiz: await solvedQuizzes(db, userId),
  };
  const items = (await lessonItems(library, place.lesson)).map((item) => ({
    ...item,
    done: done[item.kind].has(`${key}/${item.id}`),
  }));
  const isFinished = async (): Promise<boolean> =>
    (await loadProgress(context, userId)).some(
      (course) => course.id === place.course.id && isCourseFinished(course),
    );
  return { items, isCourseFinished: items.every((item) => item.done) && (await isFinished()) };
}
