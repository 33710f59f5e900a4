import { join } from "node:path";
import { ContentError } from "./content-error";
import type { Mutant } from "./exercise";
import { listFolder } from "./list-folder";
import { parseYaml } from "./parse-yaml";
import { readSources } from "./read-sources";
import { readText } from "./read-text";
import { mutantSchema } from "./schemas";

export async function loadMutants(dir: string): Promise<Mutant[]> {
  const { folders } = await listFolder(dir);
  return Promise.all(folders.toSorted().map((name) => loadMutant(join(dir, name), name)));
}

async function loadMutant(dir: string, name: string): Promise<Mutant> {
  const files = await readSources(dir);
  if (Object.keys(files).length === 0) {
    throw new ContentError(dir, "It has no *.ts file. Put there the files that hold this bug.");
  }
  const manifest = join(dir, "mutant.yaml");
  const { hint } = (await listFolder(dir)).files.includes("mutant.yaml")
    ? parseYaml(await readText(manifest), mutantSchema, manifest)
    : { hint: `A version known as "${name.replaceAll("-", " ")}" passes every test.` };
  return { name, files, hint };
}
