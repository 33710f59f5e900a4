import { existsSync } from "node:fs";
import { appendFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { folderAt, lessonFile, MARKS } from "../../content/catalog";
import { ContentError } from "../../content/content-error";
import type { Exercise } from "../../content/exercise";
import { listFolder } from "../../content/list-folder";
import { readText } from "../../content/read-text";
import type { Files } from "../../engine/job";
import { courseSkeleton, exerciseSkeleton, lessonSkeleton } from "./skeletons";

export type Part = keyof typeof MARKS;

export interface ScaffoldOptions {
  /** Default: made from the folder's name. */
  title?: string;
  kind?: Exercise["kind"];
}

const PARENTS: Partial<Record<Part, Part>> = { exercise: "lesson", lesson: "course" };

/**
 * Writes a working course, lesson or exercise into a folder, with whatever has to stand above it.
 * It writes over nothing, and gives the files that it wrote or added to.
 */
export async function scaffold(
  part: Part,
  path: string,
  options: ScaffoldOptions = {},
): Promise<string[]> {
  const dir = resolve(path);
  const title = options.title?.trim() || titleOf(dir);
  const exercise = exerciseSkeleton(title, options.kind ?? "code");
  const files = {
    course: courseSkeleton(title),
    lesson: lessonSkeleton(title),
    exercise: exercise.files,
  }[part];
  await requireRoom(part, dir, files);

  const written: string[] = [];
  const parent = PARENTS[part];
  if (parent && !isA(parent, dirname(dir))) {
    // Only folders that are new get a skeleton. One that is there may be anything, even a home.
    if (existsSync(dirname(dir))) {
      const fix = `Name a folder inside one, as in ${EXAMPLES[part]}.`;
      throw new ContentError(
        dirname(dir),
        `This is no ${parent}: it has no ${MARKS[parent][0]}. ${fix}`,
      );
    }
    written.push(...(await scaffold(parent, dirname(dir))));
  }
  for (const [name, text] of Object.entries(files))
    written.push(await write(join(dir, name), text));
  if (part === "exercise") written.push(...(await place(dir, exercise.statement)));
  return [...new Set(written)];
}

const EXAMPLES = {
  course: "courses/queues",
  lesson: "courses/queues/01-first-steps",
  exercise: "courses/queues/01-first-steps/counter",
};

function isA(part: Part, dir: string): boolean {
  return MARKS[part].some((mark) => existsSync(join(dir, mark)));
}

function titleOf(dir: string): string {
  const words = folderAt(dir).id.replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

async function requireRoom(part: Part, dir: string, files: Files): Promise<void> {
  const { id } = folderAt(dir);
  if (/^\.|["<>{}?#%\\]/.test(basename(dir))) {
    throw new ContentError(dir, "This name cannot be an id. Use letters, digits and dashes.");
  }
  const taken = Object.keys(files).find((name) => existsSync(join(dir, name)));
  if (taken)
    throw new ContentError(join(dir, taken), "It is there already. Choose another folder.");
  const { folders } = existsSync(dirname(dir)) ? await listFolder(dirname(dir)) : { folders: [] };
  const twin = folders
    .map((name) => folderAt(join(dirname(dir), name)))
    .find((other) => other.id === id && other.dir !== dir && isA(part, other.dir));
  if (twin)
    throw new ContentError(twin.dir, `This has the id "${id}" already. Choose another name.`);
}

async function write(file: string, text: string): Promise<string> {
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text, { flag: "wx" });
    return file;
  } catch (error) {
    const fix = "Choose a folder that you can write to.";
    throw new ContentError(file, `It cannot be written (${(error as Error).message}). ${fix}`);
  }
}

/** Adds the exercise to its lesson's text. Where that is not safe, it still shows, at the end. */
async function place(dir: string, statement: string): Promise<string[]> {
  const file = lessonFile(folderAt(dirname(dir)));
  const opening = `<Exercise id="${folderAt(dir).id}"`;
  const text = await readText(file).catch(() => opening);
  if (text.includes(opening)) return [];
  const bytes = await readFile(file);
  const isUtf16 = bytes.includes(0);
  if (isUtf16) return [];
  const addition = `${text.endsWith("\n") ? "" : "\n"}\n${opening}>\n\n${statement}\n\n</Exercise>\n`;
  await appendFile(file, bytes.includes("\r\n") ? addition.replaceAll("\n", "\r\n") : addition);
  return [file];
}
