import { relative } from "node:path";
import { type Course, type LessonEntry, lessonFile, loadCatalog } from "./catalog";
import { type CompiledLesson, compileLesson } from "./compile-lesson";
import { ContentError } from "./content-error";
import type { Exercise } from "./exercise";
import { loadExercise } from "./load-exercise";
import { readText } from "./read-text";

/** Long enough that a whole class shares one read, short enough that an author never notices. */
const FRESH_MS = 1000;

/** What progress is kept under: `course/lesson/exercise`. */
export function exerciseKey(course: Course, lesson: LessonEntry, exerciseId: string): string {
  return `${course.id}/${lesson.id}/${exerciseId}`;
}

/** A content folder as the server sees it: read at run time, with the costly parts cached. */
export class Library {
  readonly #recent = new Map<string, { value: Promise<unknown>; until: number }>();
  readonly #compiled = new Map<string, { source: string; lesson: Promise<CompiledLesson> }>();

  constructor(readonly dir: string) {}

  courses(): Promise<Course[]> {
    return this.#remember(this.dir, () => loadCatalog(this.dir));
  }

  /** Throws a `ContentError` if the lesson is broken. */
  async compile(entry: LessonEntry): Promise<CompiledLesson> {
    if (entry.error) throw entry.error;
    const file = lessonFile(entry);
    const text = await readText(file);
    const available = entry.exercises.map(({ id }) => id);
    const source = [...available, text].join("/");
    if (this.#compiled.get(file)?.source !== source) {
      this.#compiled.set(file, { source, lesson: compileLesson(text, file, available) });
    }
    return this.#compiled.get(file)!.lesson;
  }

  /** Gives nothing for an unknown key, and throws a `ContentError` if the exercise is broken. */
  async exercise(key: string): Promise<Exercise | undefined> {
    const [courseId, lessonId, ...rest] = key.split("/");
    const course = (await this.courses()).find(({ id }) => id === courseId);
    const lesson = course?.lessons.find(({ id }) => id === lessonId);
    const folder = lesson?.exercises.find(({ id }) => id === rest.join("/"));
    return folder && this.#remember(folder.dir, () => loadExercise(folder.dir));
  }

  /** A `ContentError`'s message without the server's own paths. Any other error is thrown again. */
  explain(error: unknown): string {
    if (!(error instanceof ContentError)) throw error;
    return new ContentError(this.shortPath(error.file), error.problem, error.line).message;
  }

  shortPath(file: string): string {
    return relative(this.dir, file).replaceAll("\\", "/");
  }

  #remember<T>(key: string, load: () => Promise<T>): Promise<T> {
    const known = this.#recent.get(key);
    if (known && known.until > performance.now()) return known.value as Promise<T>;
    const value = load();
    this.#recent.set(key, { value, until: performance.now() + FRESH_MS });
    return value;
  }
}
