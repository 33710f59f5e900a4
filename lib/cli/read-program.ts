import { stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { ContentError, explainFileError } from "../content/content-error";
import { readSources } from "../content/read-sources";
import { readText } from "../content/read-text";
import { candidatePaths, isGoldenFile, isTestFile } from "../engine/file-names";
import type { Files, Sources } from "../engine/job";
import { LIMITS } from "../engine/limits";

/** Any string that could be a relative import. Reading a file too many does no harm. */
const RELATIVE_PATH = /\b(?:from|import)\s*["'](\.\.?(?:\/[^"'\n]*)?)["']/g;

/** With the folder that their paths start from. */
export type Located = Sources & { folder: string };

async function isFile(path: string): Promise<boolean> {
  return (await stat(path).catch(() => null))?.isFile() ?? false;
}

/** Adds the files that `files` import, wherever they are, and leaves their neighbours alone. */
async function withImports(folder: string, files: Files): Promise<Files> {
  const found = new Map(Object.entries(files));
  for (const [importer, source] of found) {
    for (const [, specifier] of source.matchAll(RELATIVE_PATH)) {
      for (const path of candidatePaths(importer, specifier)) {
        if (found.has(path) || found.size > LIMITS.files) break;
        if (await isFile(join(folder, path))) found.set(path, await readText(join(folder, path)));
      }
    }
  }
  return Object.fromEntries(found);
}

async function readWithImports(file: string): Promise<Files> {
  return withImports(dirname(file), { [basename(file)]: await readText(file) });
}

export async function readProgram(file: string): Promise<Located> {
  if (isTestFile(file)) throw new ContentError(file, "This is a test file. Use `interleave test`.");
  return { files: await readWithImports(file), entry: basename(file), folder: dirname(file) };
}

async function readTestFile(path: string): Promise<Located> {
  const folder = dirname(path);
  const files = await readWithImports(path);
  const testdata = join(folder, "testdata");
  const hasGoldens = (await stat(testdata).catch(() => null))?.isDirectory();
  for (const [name, text] of Object.entries(hasGoldens ? await readSources(testdata) : {})) {
    if (isGoldenFile(name)) files[`testdata/${name}`] = text;
  }
  return { files, tests: [basename(path)], folder };
}

/** One test file, or all those below a folder. */
export async function readTests(path: string): Promise<Located> {
  if (!(await stat(path).catch(explainFileError(path))).isDirectory()) {
    if (isTestFile(path)) return readTestFile(path);
    throw new ContentError(path, "A test file's name ends in .test.ts. Name one, or a folder.");
  }
  const files = await readSources(path);
  const tests = Object.keys(files).filter(isTestFile).sort();
  if (tests.length === 0)
    throw new ContentError(path, "It has no *.test.ts file. Add one, or name another folder.");
  return { files: await withImports(path, files), tests, folder: path };
}
