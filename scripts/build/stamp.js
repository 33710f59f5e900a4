import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  const wanted = hash.digest("hex");
  const stamp = join(STATE_DIR, `${name}.stamp`);
  const last = existsSync(stamp) && readFileSync(stamp, "utf8");
  if (last === wanted && existsSync(join(ROOT, output))) return;

  rmSync(stamp, { force: true });
  await run();
  writeFileSync(stamp, wanted);
}
