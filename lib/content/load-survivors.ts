import { join } from "node:path";
import type { z } from "zod";
import { ContentError } from "./content-error";
import { listFolder } from "./list-folder";
import { linesOfEntries, parseYaml } from "./parse-yaml";
import { readText } from "./read-text";
import { survivorsSchema } from "./schemas";

export const SURVIVORS_FILE = "survivors.yaml";

/** An author's word that a mutant is right. It is no part of an `Exercise`, so no server has it. */
export type SurvivorRecord = z.output<typeof survivorsSchema>["survivors"][number] & {
  line: number;
};

/** Gives nothing if the exercise has no such file. */
export async function loadSurvivors(dir: string): Promise<SurvivorRecord[] | undefined> {
  const { files } = await listFolder(dir);
  if (!files.includes(SURVIVORS_FILE)) {
    const twin = files.find((name) => /^survivors?\.ya?ml$/i.test(name));
    if (!twin) return undefined;
    throw new ContentError(join(dir, twin), `Its name has to be ${SURVIVORS_FILE}. Rename it.`);
  }
  const file = join(dir, SURVIVORS_FILE);
  const text = await readText(file);
  const { survivors } = parseYaml(text, survivorsSchema, file);
  const lines = linesOfEntries(text, "survivors");
  return survivors.map((record, index) => ({ ...record, line: lines[index] ?? 1 }));
}
