import { stat } from "node:fs/promises";
import { basename, dirname, resolve, sep } from "node:path";
import {
  type Course,
  folderAt,
  holds,
  type LessonEntry,
  loadCatalog,
  loadCourse,
  loadLessonEntry,
  MARKS,
} from "../../content/catalog";
import { explainFileError } from "../../content/content-error";
import { EXERCISE_PARTS } from "./layout";
import { planExercise } from "./plan-exercise";
import { planLesson } from "./plan-lesson";
import type { Plan } from "./trial";

/** A course, a lesson or an exercise to check. */
export interface Target {
  kind: keyof typeof MARKS;
  dir: string;
  /** Throws a `ContentError` if it cannot even be read. */
  plan(): Promise<Plan>;
}

/** All that is at or below a path, which may be a content folder or any part of one. */
export async function findTargets(path: string, seeds?: number): Promise<Target[]> {
  const given = resolve(path);
  const isFolder = (await stat(given).catch(explainFileError(path))).isDirectory();
  const dir = isFolder ? given : dirname(given);

  const exercise = (at: string): Target => ({
    kind: "exercise",
    dir: at,
    plan: () => planExercise(at, seeds),
  });
  const lessonOf = (course: string, lesson: LessonEntry, courses: Courses): Target[] => [
    { kind: "lesson", dir: lesson.dir, plan: () => planLesson({ course, lesson, courses }) },
    ...lesson.exercises.map((each) => exercise(each.dir)),
  ];
  const courseOf = (course: Course, courses: Courses): Target[] => [
    {
      kind: "course",
      dir: course.dir,
      plan: async () => ({ faults: course.error ? [course.error] : [], trials: [] }),
    },
    ...course.lessons.flatMap((lesson) => lessonOf(course.id, lesson, courses)),
  ];

  // A lesson may have an exercise that is named "starter", so the wider marks come first.
  if (await holds(dir, MARKS.lesson)) {
    const lesson = await loadLessonEntry(folderAt(dir));
    const all = lessonOf(folderAt(dirname(dir)).id, lesson, lazily(dirname(dirname(dir))));
    return isFolder ? all : all.slice(0, 1);
  }
  const course = await loadCourse(folderAt(dir));
  if (course) return courseOf(course, lazily(dirname(dir)));
  const enclosing = await enclosingExercise(dir);
  if (enclosing) return [exercise(enclosing)];
  const courses = await loadCatalog(dir);
  return courses.flatMap((each) => courseOf(each, async () => courses));
}

type Courses = () => Promise<Course[]>;

/** The folder above a course may be anything, so it is read only if a link leads there. */
function lazily(contentDir: string): Courses {
  let courses: Promise<Course[]> | undefined;
  return () => (courses ??= loadCatalog(contentDir));
}

async function enclosingExercise(dir: string): Promise<string | undefined> {
  if (await holds(dir, MARKS.exercise)) return dir;
  for (let part = dir; part.split(sep).length > 2; part = dirname(part)) {
    const isPart = EXERCISE_PARTS.includes(basename(part));
    if (isPart && (await holds(dirname(part), MARKS.exercise))) return dirname(part);
  }
  return undefined;
}
