import { formatBytes, formatDuration, plural } from "../../lib/engine/format";
import type { Runner } from "../../lib/engine/job";
import type { Report } from "../../lib/engine/report";
import { createLocalRunner } from "../../lib/runner/node/local-runner";
import { goRunner, goVersion } from "./go";
import { edited, medians, printRow, runToPass, workload } from "./measure";

/** Three tenths of what the first release took on the machine of `docs/performance.md`. */
const CROWD_MS = 600;

const POOL = workload("pool.ts");

function printRatio(what: string, time: number, base: number, limit: number): void {
  printRow(
    what,
    `${formatDuration(time)}, ${(time / base).toFixed(2)} times`,
    `at most ${limit}`,
    time / base <= limit,
  );
}

export async function againstGo(runner: Runner): Promise<void> {
  const version = goVersion();
  const { one, many, go } = await medians(15, {
    go: version ? goRunner() : () => {},
    one: () => runToPass(runner, edited(POOL), { schedules: 1 }),
    many: () => runToPass(runner, edited(POOL), { schedules: 200 }),
  });
  if (!version) {
    printRow("Edit to verdict, 1 schedule", formatDuration(one), "Go is not installed");
    return printRow("Edit to verdict, 200 schedules", formatDuration(many));
  }
  printRow(`go run -race after an edit (${version.split(" ")[2]})`, formatDuration(go));
  printRatio("Edit to verdict, 1 schedule, against Go", one, go, 0.2);
  printRatio("Edit to verdict, 200 schedules, against Go", many, go, 0.6);
}

export async function scaling(runner: Runner): Promise<void> {
  const { base, jobs, schedules } = await medians(5, {
    base: () => runToPass(runner, edited(POOL), { schedules: 200 }),
    jobs: () =>
      runToPass(runner, edited(POOL.replace("job < 20", "job < 200")), { schedules: 200 }),
    schedules: () => runToPass(runner, edited(POOL), { schedules: 2000 }),
  });
  printRatio("Ten times the jobs", jobs, base, 12);
  printRatio("Ten times the schedules", schedules, base, 12);
}

/** The host's live heap and buffers, looked at while an exploration is going on. */
export async function memory(): Promise<void> {
  const runner = await createLocalRunner();
  const live = (): number => {
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const marks = [200, 2000, 20_000];
  const sizes: number[] = [];
  await runner.run(
    { files: { "main.ts": POOL }, entry: "main.ts", schedules: 20_500 },
    { onProgress: ({ schedules }) => schedules >= marks[sizes.length] && sizes.push(live()) },
  );
  const figure = sizes.map(formatBytes).join(", ");
  printRow("Memory at 200, 2,000 and 20,000 schedules", figure, "flat", sizes[2] < 1.1 * sizes[1]);
}

export async function crowd(runner: Runner): Promise<void> {
  const source = workload("crowd.ts");
  const run = (tasks: string): Promise<Report> =>
    runToPass(runner, source.replace("10_000", tasks), { schedules: 1 });
  const { whole, quarter } = await medians(5, {
    whole: () => run("10_000"),
    quarter: () => run("2500"),
  });
  const { metrics } = await run("10_000");
  printRow(
    "10,000 tasks at once, one schedule",
    `${formatDuration(whole)}, ${formatBytes(metrics.peakBytes)}, ${plural(metrics.steps, "step")}`,
    `at most ${CROWD_MS} ms`,
    whole <= CROWD_MS,
  );
  printRatio("The same, against a quarter as many", whole, quarter, 5);
  const all = await runToPass(runner, source, {});
  printRow(
    "10,000 tasks at once, default options",
    `${formatDuration(all.metrics.wallMs)}, ${plural(all.schedules, "schedule")}`,
  );
}
