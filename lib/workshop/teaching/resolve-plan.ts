import { exerciseKey, LATELY_MS, lessonKey, type Library, type Place } from "../../content/library";
import { parsePlan, type PlanEntry } from "./plan";

/** An exercise or a quiz. */
export interface Item {
  key: string;
  title: string;
}

export interface PlannedLesson extends PlanEntry {
  title: string;
  /** It is no longer in the content folder. Its work is kept. */
  missing: boolean;
  exercises: Item[];
  quizzes: Item[];
}

/** A workshop's lessons as the content folder has them now. */
export async function resolvePlan(
  library: Library,
  lessons: string | null,
): Promise<PlannedLesson[]> {
  const places = new Map(
    (await library.places(LATELY_MS)).map((each) => [lessonKey(each.course, each.lesson), each]),
  );
  const plan = parsePlan(lessons) ?? [...places.keys()].map((key) => ({ key, released: true }));
  return Promise.all(
    plan.map(async (entry) => {
      const place = places.get(entry.key);
      if (place) return { ...entry, missing: false, ...(await contentsOf(library, place)) };
      return { ...entry, missing: true, title: entry.key, exercises: [], quizzes: [] };
    }),
  );
}

async function contentsOf(
  library: Library,
  { course, lesson }: Place,
): Promise<Pick<PlannedLesson, "title" | "exercises" | "quizzes">> {
  const { quizIds, exerciseIds } = library.outline(lesson);
  const rank = (id: string): number =>
    exerciseIds.includes(id) ? exerciseIds.indexOf(id) : exerciseIds.length;
  const exercises = lesson.exercises
    .toSorted((a, b) => rank(a.id) - rank(b.id))
    .map(async (folder) => ({
      key: exerciseKey(course, lesson, folder.id),
      title: await library.exerciseTitle(folder),
    }));
  return {
    title: lesson.title,
    exercises: await Promise.all(exercises),
    quizzes: quizIds.map((id) => ({ key: exerciseKey(course, lesson, id), title: id })),
  };
}
