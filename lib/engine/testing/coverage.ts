import type { Counter } from "../compile/program";
import type { RunOptions } from "../job";
import type { Coverage, FileCoverage, Finding, LineCoverage } from "../report";

/** `hits` adds up, over the tests, the most that any one schedule of each test counted. */
export function coverageOf(counters: Counter[], hits: number[]): Coverage {
  const counted = counters
    .map((counter, at) => ({ ...counter, hits: hits[at] }))
    .filter(({ unreported }) => !unreported);
  const ways = counted.filter(({ branch }) => branch !== undefined);
  const statements = counted.filter(({ branch }) => branch === undefined);
  const hit = (all: Counted[]): number => all.filter(({ hits }) => hits > 0).length;
  const files = groupBy(counted, ({ file }) => file).map((own): FileCoverage => ({
    file: own[0].file,
    lines: groupBy(own, ({ line }) => line)
      .map(lineCoverage)
      .sort((a, b) => a.line - b.line),
  }));
  return {
    statements: statements.length,
    covered: hit(statements),
    branches: ways.length,
    coveredBranches: hit(ways),
    files,
  };
}

type Counted = Counter & { hits: number };

function groupBy(counted: Counted[], keyOf: (counter: Counted) => unknown): Counted[][] {
  const groups = new Map<unknown, Counted[]>();
  for (const counter of counted) {
    const group = groups.get(keyOf(counter));
    if (group) group.push(counter);
    else groups.set(keyOf(counter), [counter]);
  }
  return [...groups.values()];
}

function lineCoverage(counted: Counted[]): LineCoverage {
  const ways = counted.filter(({ branch }) => branch !== undefined);
  const hits = Math.max(...counted.map((each) => each.hits));
  return {
    line: counted[0].line,
    hits,
    partial: hits > 0 && counted.some((each) => each.hits === 0),
    branches: groupBy(ways, ({ branch }) => branch).map((group) => group.map((way) => way.hits)),
  };
}

/** Rounded down, so that only full coverage reads as 100%. */
export function percentCovered(covered: number, total: number): number {
  return total === 0 ? 100 : Math.floor((1000 * covered) / total) / 10;
}

export function checkCoverage(
  coverage: Coverage,
  wanted: RunOptions["minCoverage"] = {},
): Finding[] {
  const reached = {
    statements: percentCovered(coverage.covered, coverage.statements),
    branches: percentCovered(coverage.coveredBranches, coverage.branches),
  };
  return (["statements", "branches"] as const)
    .filter((what) => reached[what] < (wanted[what] ?? 0))
    .map((what) => ({
      kind: "limit",
      message: `Too little coverage: the tests reach ${reached[what]}% of the ${what}, and ${wanted[what]}% is asked for.`,
      locations: [],
    }));
}

export function toLcov({ files }: Coverage): string {
  const record = ({ file, lines }: FileCoverage): string[] => {
    const ways = lines.flatMap(({ line, branches }) =>
      branches.flatMap((hits, block) =>
        hits.map((count, way) => ({ line, block, way, count: hits.some(Boolean) ? count : "-" })),
      ),
    );
    return [
      `SF:${file}`,
      ...ways.map(({ line, block, way, count }) => `BRDA:${line},${block},${way},${count}`),
      `BRF:${ways.length}`,
      `BRH:${ways.filter(({ count }) => Number(count) > 0).length}`,
      ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
      `LF:${lines.length}`,
      `LH:${lines.filter(({ hits }) => hits > 0).length}`,
      "end_of_record",
    ];
  };
  return files
    .flatMap(record)
    .map((line) => `${line}\n`)
    .join("");
}
