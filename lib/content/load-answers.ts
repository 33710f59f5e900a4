import { join } from "node:path";
import type { z } from "zod";
import type { Files } from "../engine/job";
import { ContentError } from "./content-error";
import { listFolder } from "./list-folder";
import { parseYaml } from "./parse-yaml";
import { readSources } from "./read-sources";
import { readText } from "./read-text";
import { expectSchema } from "./schemas";

export const EXPECT_FILE = "expect.yaml";

/** A submission that an author keeps, to prove an exercise's tests with. */
export interface Answer {
  dir: string;
  files: Files;
  /** Why a wrong one has to fail, if it says. */
  reason?: z.output<typeof expectSchema>;
}

/** The folders of an exercise's `wrong/` or `right/`. */
export async function answerFolders(exerciseDir: string, part: string): Promise<string[]> {
  if (!(await listFolder(exerciseDir)).folders.includes(part)) return [];
  const { files, folders } = await listFolder(join(exerciseDir, part));
  const loose = files.find((name) => name.endsWith(".ts"));
  if (!loose) return folders.map((name) => join(exerciseDir, part, name));
  const problem = `Each answer needs a folder of its own. Move it to ${part}/NAME/${loose}.`;
  throw new ContentError(join(exerciseDir, part, loose), problem);
}

export async function loadAnswer(dir: string): Promise<Answer> {
  const files = await readSources(dir);
  if (Object.keys(files).length === 0) {
    throw new ContentError(
      dir,
      "It has no *.ts file. Put there the files that this answer changes.",
    );
  }
  if (!(await listFolder(dir)).files.includes(EXPECT_FILE)) return { dir, files };
  const file = join(dir, EXPECT_FILE);
  return { dir, files, reason: parseYaml(await readText(file), expectSchema, file) };
}
