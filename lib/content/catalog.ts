import { basename, join } from "node:path";
import { ContentError } from "./content-error";
import { splitFrontMatter } from "./front-matter";
import { listFolder } from "./list-folder";
import { parseYaml } from "./parse-yaml";
import { readText } from "./read-text";
import { courseSchema } from "./schemas";

/** What a folder is known by. Near misses count, so that a misnamed file gets an error and not silence. */
export const MARKS = {
  course: ["course.yaml", "course.yml"],
  lesson: ["lesson.mdx", "lesson.md"],
  exercise: ["exercise.yaml", "exercise.yml", "starter"],
};

/** A course, a lesson or an exercise on disk. */
export interface Folder {
  /** The folder's name without the number that orders it. */
  id: string;
  dir: string;
}

interface Entry extends Folder {
  title: string;
  summary: string;
  /** A broken entry keeps its place, with its id for a title. */
  error?: ContentError;
}

export interface LessonEntry extends Entry {
  minutes?: number;
  exercises: Folder[];
  /** The whole of lesson.mdx. */
  text: string;
}

export interface Course extends Entry {
  order?: number;
  lessons: LessonEntry[];
}

/** Every course below a folder, with the outline of each. */
export async function loadCatalog(contentDir: string): Promise<Course[]> {
  const courses = await Promise.all((await subfolders(contentDir)).map(loadCourse));
  const rank = ({ order }: Course): number => order ?? Number.MAX_SAFE_INTEGER;
  return flagTwins(courses.filter((course) => !!course)).sort((a, b) => rank(a) - rank(b));
}

/** Nothing, if the folder is no course at all. */
export async function loadCourse(folder: Folder): Promise<Course | undefined> {
  const course: Course = { ...folder, title: folder.id, summary: "", lessons: [] };
  const file = join(folder.dir, "course.yaml");
  try {
    const marked = await subfoldersHolding(folder.dir, MARKS.lesson);
    const { files } = await listFolder(folder.dir);
    if (marked.length === 0 && !MARKS.course.some((mark) => files.includes(mark))) return undefined;
    // Exercises with no lesson around them would otherwise go unseen.
    const lessons = await keepIf(
      await subfolders(folder.dir),
      async ({ dir }) =>
        marked.some((each) => each.dir === dir) ||
        (await subfoldersHolding(dir, MARKS.exercise)).length > 0,
    );
    course.lessons = flagTwins(await Promise.all(lessons.map(loadLessonEntry)));
    return { ...course, ...parseYaml(await readText(file), courseSchema, file) };
  } catch (error) {
    return broken(course, error);
  }
}

export async function loadLessonEntry(folder: Folder): Promise<LessonEntry> {
  const lesson: LessonEntry = { ...folder, title: folder.id, summary: "", exercises: [], text: "" };
  const file = lessonFile(folder);
  try {
    lesson.exercises = await subfoldersHolding(folder.dir, MARKS.exercise);
    const error = lesson.exercises.map((each) => twinError(each, lesson.exercises)).find(Boolean);
    const text = await readText(file);
    return { ...lesson, ...splitFrontMatter(text, file).fields, text, error };
  } catch (error) {
    return broken(lesson, error);
  }
}

export function lessonFile(lesson: Folder): string {
  return join(lesson.dir, "lesson.mdx");
}

function broken<T extends Entry>(entry: T, error: unknown): T {
  if (error instanceof ContentError) return { ...entry, error };
  throw error;
}

const byNumber = new Intl.Collator("en", { numeric: true }).compare;

async function subfolders(dir: string): Promise<Folder[]> {
  const { folders } = await listFolder(dir);
  return folders.sort(byNumber).map((name) => folderAt(join(dir, name)));
}

export function folderAt(dir: string): Folder {
  return {
    id: basename(dir)
      .normalize()
      .replace(/^\d+[-_. ]+(?=.)/, ""),
    dir,
  };
}

async function subfoldersHolding(dir: string, marks: string[]): Promise<Folder[]> {
  return keepIf(await subfolders(dir), (folder) => holds(folder.dir, marks));
}

export async function holds(dir: string, marks: string[]): Promise<boolean> {
  const { files, folders } = await listFolder(dir);
  return [...files, ...folders].some((name) => marks.includes(name));
}

async function keepIf(
  folders: Folder[],
  fits: (folder: Folder) => Promise<boolean>,
): Promise<Folder[]> {
  const verdicts = await Promise.all(folders.map(fits));
  return folders.filter((_, index) => verdicts[index]);
}

/** Two folders with one id would share an address, so both say so. */
function flagTwins<T extends Entry>(entries: T[]): T[] {
  return entries.map((entry) => ({ ...entry, error: twinError(entry, entries) ?? entry.error }));
}

function twinError(folder: Folder, siblings: Folder[]): ContentError | undefined {
  if (!siblings.some((other) => other !== folder && other.id === folder.id)) return undefined;
  const problem = `Another folder beside it also has the id "${folder.id}". Rename one of them.`;
  return new ContentError(folder.dir, problem);
}
