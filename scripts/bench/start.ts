import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatDuration } from "../../lib/engine/format";
import { packageRoot } from "../../lib/runner/node/paths";
import { edited, medians, printRow } from "./measure";

const TINY = `import { chan, go } from "go";
export async function main(): Promise<void> {
  const [job, results] = [21, chan<number>()];
  go(() => results.send(job * 2));
  console.log(await results.recv());
}`;

const TARGET = 0.6;

/**
 * `interleave run` of a tiny program, as a whole process. INTERLEAVE_BASELINE may name a built
 * checkout of the release, to take turns with.
 */
export async function start(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "interleave-bench-"));
  const file = join(folder, "main.ts");
  const runIn = (root: string, isBuilt: boolean) => (): void => {
    writeFileSync(file, edited(TINY));
    const env = { ...process.env, INTERLEAVE_BUILT: isBuilt ? "1" : "" };
    execFileSync(process.execPath, [join(root, "bin", "interleave.js"), "run", file], { env });
  };
  const baseline = process.env.INTERLEAVE_BASELINE;
  try {
    const times = await medians(11, {
      node: () => execFileSync(process.execPath, ["--eval", ""]),
      built: runIn(packageRoot(), true),
      checkout: runIn(packageRoot(), false),
      // As built, so that nothing is written there. That can only make the target harder.
      release: baseline ? runIn(baseline, true) : () => {},
    });
    const print = (what: string, time: number): void => {
      if (!baseline) return printRow(what, formatDuration(time));
      const share = time / times.release;
      const figure = `${formatDuration(time)}, ${share.toFixed(2)} of the release's`;
      printRow(what, figure, `At most ${TARGET}`, share <= TARGET);
    };
    printRow("Node.js, with nothing to run", formatDuration(times.node));
    if (baseline)
      printRow("`run` of a tiny program, at the release", formatDuration(times.release));
    print("`run` of a tiny program, as installed", times.built);
    print("The same in a checkout, with its checks", times.checkout);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
