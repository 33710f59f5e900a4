import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ROOT, STATE_DIR } from "../setup/root.js";

/**
 * Runs a build step, unless its output is there and its inputs are as they were the last time.
 * @param {{ name: string, inputs: string[], output: string }} step Paths are from the top.
 * @param {() => Promise<void>} run
 */
export async function unlessFresh({ name, inputs, output }, run) {
  const hash = createHash("sha256");
  for (const path of [...inputs, "package-lock.json"].sort()) {
    hash.update(`${path}\0`).update(await readFile(join(ROOT, path)));
  }
  const wanted = hash.digest("hex");
  const stamp = join(STATE_DIR, `${name}.stamp`);
  const last = await readFile(stamp, "utf8").catch(() => "");
  if (last === wanted && existsSync(join(ROOT, output))) return;

  await rm(stamp, { force: true });
  await run();
  await writeFile(stamp, wanted);
}
