import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Runner } from "../../lib/engine/job";
import { packageRoot } from "../../lib/runner/node/paths";
import { printRow } from "./measure";

const SEEDS = [1, 2, 3, 4, 5];
const MOST = 1000;

/** How many schedules it takes to find each planted bug, under several seeds. */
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
        schedules: MOST,
        failFast: true,
      });
      own.push(verdict === "fail" ? schedules : Infinity);
    }
    needed.push(...own);
    if (Math.max(...own) > 200)
      printRow(`  ${name}`, own.map((count) => (count > MOST ? "missed" : count)).join(", "));
  }
  const within = (limit: number): number => needed.filter((count) => count <= limit).length;
  const median = needed.toSorted((a, b) => a - b)[needed.length >> 1];
  printRow(
    `Bugs found, of ${needed.length} searches`,
    `${within(200)} in 200, ${within(MOST)} in ${MOST}, median ${median}`,
  );
}
