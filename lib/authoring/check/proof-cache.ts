import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { apiDir, packageRoot } from "../../runner/node/paths";

export interface ProofCache {
  has(inputs: unknown): Promise<boolean>;
  add(inputs: unknown): Promise<void>;
}

export const NO_CACHE: ProofCache = { has: async () => false, add: async () => {} };

/**
 * Remembers trials that passed, as empty files named for their inputs and for this build of the
 * engine. Checks can share it at the same time, and deleting it loses only time.
 */
export async function openProofCache(): Promise<ProofCache> {
  const base = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  const dir = join(base, "interleave", "check", (await buildHash()).slice(0, 16));
  const fileFor = (inputs: unknown): string =>
    join(dir, createHash("sha256").update(JSON.stringify(inputs)).digest("hex"));
  // A folder that cannot be written to only makes the next check slower.
  await mkdir(dir, { recursive: true }).catch(() => {});
  return {
    has: (inputs) => stat(fileFor(inputs)).then(Boolean, () => false),
    add: (inputs) => writeFile(fileFor(inputs), "").catch(() => {}),
  };
}

/** The bundles name their chunks by hash, so those count too. */
async function buildHash(): Promise<string> {
  const hash = createHash("sha256");
  for (const dir of [join(packageRoot(), "dist"), apiDir()]) {
    const names = (await readdir(dir)).filter((name) => /\.(js|d\.ts)$/.test(name)).sort();
    for (const name of names) hash.update(await readFile(join(dir, name)));
  }
  return hash.digest("hex");
}
