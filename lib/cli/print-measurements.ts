/** Coverage, benchmarks and fuzzing, as `go test` prints them. */
import { formatCount } from "../engine/format";
import type { BenchmarkResult, Coverage, FuzzResult } from "../engine/report";
import { percentCovered } from "../engine/testing/coverage";

export function coverageLines({
  statements,
  covered,
  branches,
  coveredBranches,
  files,
}: Coverage): string[] {
  const missed = files.flatMap(({ file, lines }) => {
    const gaps = lines.filter(({ hits, partial }) => hits === 0 || partial).map(({ line }) => line);
    return gaps.length > 0 ? [`    ${file}: not wholly covered on lines ${gaps.join(", ")}`] : [];
  });
  const percent = (part: number, whole: number): string =>
    `${percentCovered(part, whole).toFixed(1)}%`;
  return [
    `coverage: ${percent(covered, statements)} of statements, ${percent(coveredBranches, branches)} of branches`,
    ...missed,
  ];
}

/** Go's format has no space in a name, and starts it with `Benchmark` and a capital. */
function benchmarkName(name: string): string {
  return `Benchmark${name.charAt(0).toUpperCase()}${name.slice(1)}`.replace(/\s/g, "_");
}

export function benchmarkLines(results: BenchmarkResult[]): string[] {
  const width = Math.max(...results.map(({ name }) => benchmarkName(name).length));
  return results.map(
    ({
      name,
      iterations,
      nsPerOp,
      mbPerSecond,
      stepsPerOp,
      bytesPerOp,
      allocsPerOp,
      extra = {},
    }) => {
      const figures: [value: string | number | undefined, unit: string][] = [
        [nsPerOp.toFixed(nsPerOp < 1000 ? 1 : 0), "ns/op"],
        [mbPerSecond?.toFixed(2), "MB/s"],
        [stepsPerOp, "steps/op"],
        ...Object.entries(extra).map(([unit, value]): [number, string] => [value, unit]),
        [bytesPerOp, "B/op"],
        [allocsPerOp, "allocs/op"],
      ];
      const columns = figures.flatMap(([value, unit]) =>
        value === undefined ? [] : `${`${value}`.padStart(8)} ${unit}`,
      );
      return [benchmarkName(name).padEnd(width), `${iterations}`.padStart(8), ...columns].join(
        "\t",
      );
    },
  );
}

export function fuzzLines({ name, runs, interesting, failure }: FuzzResult): string[] {
  const summary = `fuzz: ${name}: execs: ${formatCount(runs)}, interesting: ${interesting}`;
  if (!failure) return [summary];
  return [
    summary,
    `    Failing input: ${failure.input}`,
    `    To keep it as a test, add this to ${failure.file}:`,
    `    ${failure.regression.trim()}`,
  ];
}
