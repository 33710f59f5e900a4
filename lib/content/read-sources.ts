import { realpath } from "node:fs/promises";
import { join } from "node:path";
import { formatCount } from "../engine/format";
import { isGoldenFile, SCHEDULE_FILE } from "../engine/file-names";
import type { Files } from "../engine/job";
import { LIMITS } from "../engine/limits";
import { ContentError, explainFileError } from "./content-error";
import { listFolder } from "./list-folder";
import { readText } from "./read-text";

/** Every `*.ts`, golden or schedule file below a folder, by its relative path with forward slashes. */
export async function readSources(dir: string): Promise<Files> {
  const files: Files = {};
  let [count, length] = [0, 0];
  for await (const path of sourcePaths(dir, "", [])) {
    if (++count > LIMITS.files) {
      const problem = `It holds more than the limit of ${LIMITS.files} TypeScript files.`;
      throw new ContentError(dir, `${problem} Name a smaller folder.`);
    }
    const text = await readText(join(dir, path));
    length += text.length;
    if (length > LIMITS.sourceLength) {
      const limit = formatCount(LIMITS.sourceLength);
      const problem = `It takes the folder's source past the limit of ${limit} characters.`;
      throw new ContentError(join(dir, path), `${problem} Make it shorter.`);
    }
    // macOS may store an accent apart from its letter, while an import has them as one.
    files[path.normalize()] = text;
  }
  return files;
}

async function* sourcePaths(dir: string, prefix: string, above: string[]): AsyncGenerator<string> {
  const real = await realpath(dir).catch(explainFileError(dir));
  if (above.includes(real)) return;
  const { files, folders } = await listFolder(dir);
  for (const name of files)
    if (name.endsWith(".ts") || isGoldenFile(name) || prefix + name === SCHEDULE_FILE)
      yield prefix + name;
  for (const name of folders) {
    yield* sourcePaths(join(dir, name), `${prefix}${name}/`, [...above, real]);
  }
}
