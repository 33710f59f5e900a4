import type { BenchmarkCounts, Question } from "../protocol/tools";
import type { BenchmarkResult } from "../report";
import { plainPolicy } from "../schedule/policies";
import type { ScheduleRun } from "../schedule/run";
import type { Tool } from "../schedule/tool";
import type { Exploration } from "../search/exploration";
import { replay } from "../search/explore";
import type { Session, Target } from "../session/session";

const REPEATS = { least: 5, most: 10 };
const ENOUGH_MS = 2000;

/** The real clock, which the runtime can start and stop but not read. */
class Stopwatch implements Tool {
  readonly results = new Map<string, BenchmarkCounts & { milliseconds: number }>();
  private elapsed = 0;
  private since: number | null = null;

  answer(_: ScheduleRun, { name, detail }: Question): void {
    const now = performance.now();
    if (name === "benchmark")
      this.results.set(detail.name, { ...detail, milliseconds: this.elapsed });
    if (name !== "stopwatch") return;
    if (detail === "reset") this.elapsed = 0;
    if (detail === "stop") this.elapsed += now - (this.since ?? now);
    this.since = detail === "start" || (detail === "reset" && this.since !== null) ? now : null;
  }
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs it once with the race detector and the counters on, and then without them for the time. */
export function runBenchmark(
  session: Session,
  target: Target,
): { explored: Exploration; results: BenchmarkResult[] } {
  const loaded = session.load(target);
  const schedule = session.plainSchedule();
  const counted = new Stopwatch();
  const explored = replay(
    {
      ...loaded,
      run: (setup) => loaded.run({ ...setup, tools: [...(setup.tools ?? []), counted] }),
    },
    schedule,
  );
  if (explored.findings.length > 0) return { explored, results: [] };

  const timed: Stopwatch[] = [];
  const started = performance.now();
  while (timed.length < (performance.now() - started < ENOUGH_MS ? REPEATS.most : REPEATS.least)) {
    const stopwatch = new Stopwatch();
    const mode = { ...schedule.mode, race: false };
    loaded.run({
      mode,
      randomSeed: 0,
      policy: plainPolicy,
      tools: [stopwatch],
      timing: true,
    });
    timed.push(stopwatch);
    session.reportProgress(target);
  }

  const results = [...counted.results.values()].map(
    ({ name, iterations, steps, allocations, bytes, bytesPerTurn, extra }) => {
      const nsSamples = timed
        .flatMap(({ results }) => results.get(name) ?? [])
        .map((run) => (run.milliseconds * 1e6) / run.iterations);
      const nsPerOp = median(nsSamples);
      return {
        name,
        iterations,
        nsPerOp,
        nsSamples,
        stepsPerOp: Math.round(steps / iterations),
        bytesPerOp: Math.round(bytes / iterations),
        allocsPerOp: Math.round(allocations / iterations),
        ...(bytesPerTurn > 0 && nsPerOp > 0 && { mbPerSecond: (bytesPerTurn * 1000) / nsPerOp }),
        ...(Object.keys(extra).length > 0 && { extra }),
      };
    },
  );
  return { explored, results };
}
