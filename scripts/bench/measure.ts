import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join } from "node:path";
import type { RunOptions, Runner } from "../../lib/engine/job";
import type { Report } from "../../lib/engine/report";
import { packageRoot } from "../../lib/runner/node/paths";

export function workload(name: string): string {
  return readFileSync(join(packageRoot(), "lib", "engine", "cases", "bench", name), "utf8");
}

export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs each piece of work in turn, round after round, so that all meet the same conditions. */
export async function medians<Name extends string>(
  rounds: number,
  works: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(works).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  // The first round warms up, and does not count.
  for (let round = 0; round <= rounds; round++) {
    for (const { work, times } of entries) times.push(await timed(work));
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, median(times.slice(1))]),
  ) as Record<Name, number>;
}

let edits = Date.now() % 1_000_000;

/** Changes a constant, so that no cache knows the source. */
export function edited(source: string): string {
  return source.replace("job * 2", `job * ${++edits}`);
}

export async function runToPass(
  runner: Runner,
  source: string,
  options: RunOptions,
): Promise<Report> {
  const report = await runner.run({ files: { "main.ts": source }, entry: "main.ts", ...options });
  if (report.verdict === "fail")
    throw new Error(`The workload failed: ${report.findings[0].message}`);
  if (options.schedules !== undefined && report.schedules !== options.schedules) {
    throw new Error(`Only ${report.schedules} of ${options.schedules} schedules were run.`);
  }
  return report;
}

export function printRow(what: string, figure: string, target = "", holds?: boolean): void {
  const verdict = holds === undefined ? "" : holds ? "holds" : "MISSED";
  console.log(`${what.padEnd(46)}${figure.padEnd(34)}${target.padEnd(18)}${verdict}`.trimEnd());
}

export function describeMachine(): string {
  const cores = `${availableParallelism()} cores of ${cpus()[0].model}`;
  return `Node.js ${process.version} on ${cores}, load ${loadavg()[0].toFixed(1)}`;
}
