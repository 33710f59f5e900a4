import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Runner } from "../../lib/engine/job";
import { DEFAULT_SCHEDULES } from "../../lib/engine/limits";
import { packageRoot } from "../../lib/runner/node/paths";
import { printRow } from "./measure";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const TARGET = 0.97;

/** How many schedules it takes to find each planted bug with default options, under several seeds. */
export async function bugs(runner: Runner): Promise<void> {
  const root = join(packageRoot(), "lib", "engine", "cases", "bugs");
  const needed: number[] = [];
  for (const name of readdirSync(root)) {
    const job = {
      files: { "main.ts": readFileSync(join(root, name, "buggy.ts"), "utf8") },
      entry: "main.ts",
    };
    const own: number[] = [];
    for (const seed of SEEDS) {
      const { verdict, schedules } = await runner.run({
        ...job,
        seed,
        failFast: true,
      });
      own.push(verdict === "fail" ? schedules : Infinity);
    }
    needed.push(...own);
    const missed = own.filter((count) => count === Infinity).length;
    if (missed > 0) printRow(`  ${name}`, `missed under ${missed} of ${SEEDS.length} seeds`);
  }
  const found = needed.filter(Number.isFinite).length;
  const median = needed.toSorted((a, b) => a - b)[needed.length >> 1];
  printRow(
    `Bugs found within ${DEFAULT_SCHEDULES} schedules`,
    `${found} of ${needed.length}, median ${median}`,
    `at least ${TARGET * 100}%`,
    found / needed.length >= TARGET,
  );
}
