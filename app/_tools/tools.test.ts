import { describe, expect, test } from "vitest";
import type { BenchmarkResult } from "../../lib/engine/report";
import { compareTimes, percentChange } from "./compare-benchmarks";
import { inspectTargets } from "./inspect-targets";
import { rankTest } from "./rank-test";
import { exactly, registrationsIn } from "./registrations";
import { lineOf, withImport, withRegression } from "./source-edits";
import { testJob } from "./test-job";

describe("the rank test", () => {
  test("gives the exact two-sided probability", () => {
    // Of the 252 ways to deal ten ranks into two fives, 2 are wholly apart and 2 more are one swap off.
    expect(rankTest([1, 2, 3, 4, 5], [6, 7, 8, 9, 10])).toBeCloseTo(2 / 252, 12);
    expect(rankTest([5, 7, 8, 9, 10], [1, 2, 3, 4, 6])).toBeCloseTo(4 / 252, 12);
    expect(rankTest([1, 2], [3, 4, 5])).toBeCloseTo(2 / 10, 12);
  });

  test("shares a rank among ties", () => {
    expect(rankTest([3, 3, 3], [3, 3, 3])).toBe(1);
    expect(rankTest([1, 1, 1], [4, 4, 4])).toBeCloseTo(2 / 20, 12);
    expect(rankTest([1, 1], [1, 2])).toBe(1);
  });

  test("says nothing without samples", () => expect(rankTest([], [1, 2])).toBe(1));
});

describe("a change in time", () => {
  const timed = (...nsSamples: number[]) =>
    ({ nsSamples, nsPerOp: nsSamples[2] }) as BenchmarkResult;
  const before = { ...timed(100, 101, 102, 103, 104), stepsPerOp: 7 };
  const verdict = (now: BenchmarkResult, sameCode = false) =>
    compareTimes(now, { result: before, sameCode }).verdict;

  test("is real if the samples are apart", () => {
    expect(verdict(timed(50, 51, 52, 53, 54))).toBe("faster");
    expect(verdict(timed(150, 151, 152, 153, 154))).toBe("slower");
  });

  test("is noise if they overlap, however far the median moved", () => {
    expect(verdict(timed(50, 51, 52, 153, 154))).toBe("noise");
  });

  test("is not put down to code that has not changed", () => {
    expect(verdict(timed(50, 51, 52, 53, 54), true)).toBe("drift");
  });

  test("is in doubt if the work is the same", () => {
    expect(verdict({ ...timed(50, 51, 52, 53, 54), stepsPerOp: 7 })).toBe("doubtful");
  });

  test("is told in percent", () => {
    const pairs = [
      [50, 1],
      [100, 103],
      [10_000, 1],
      [4, 0],
      [0, 4],
    ];
    expect(pairs.map(([a, b]) => percentChange(a, b))).toEqual([
      "−98%",
      "+3.0%",
      "−99.9%",
      "−100%",
      undefined,
    ]);
  });
});

test("registrations are found in test files, and not in comments, strings or method calls", () => {
  const source = `// benchmark("no", f);
    /* fuzz("no") */ const text = "test('no', f)"; /a/.test("no");
    test("it's \\"a\\"", f); testing.benchmark(
      'b', f); fuzz(\`c \${n}\`, f); suite(name, S);`;
  expect(registrationsIn({ "a.test.ts": source, "a.ts": `test("no", f);` })).toEqual([
    { kind: "test", name: `it's "a"` },
    { kind: "benchmark", name: "b" },
    { kind: "fuzz" },
    { kind: "suite" },
  ]);
});

test("an exact pattern is one level that matches one name", () => {
  const pattern = exactly("GET /a (b)?");
  expect(pattern).not.toContain("/");
  expect(
    ["GET /a (b)?", "GET /a b", "GET /a (b)?!"].map((name) => new RegExp(pattern).test(name)),
  ).toEqual([true, false, false]);
});

test("a benchmark is inspected without the tests", () => {
  const targets = inspectTargets({ files: { "a.test.ts": `benchmark("b", f); test("t", f);` } });
  expect(targets.map(({ options }) => options)).toEqual([
    { run: "^t$" },
    { run: "^$", bench: "^b$" },
  ]);
});

test.for([
  [`import { fuzz } from "go/testing";`, `import { fuzz, regression } from "go/testing";`],
  [
    `import {\n  fuzz,\n} from 'go/testing';`,
    `import {\n  fuzz,\n  regression,\n} from 'go/testing';`,
  ],
  [
    `import { regression, fuzz } from "go/testing";`,
    `import { regression, fuzz } from "go/testing";`,
  ],
  [
    `import type { T } from "go/testing";`,
    `import { regression } from "go/testing";\nimport type { T } from "go/testing";`,
  ],
  [
    `import * as testing from "go/testing";`,
    `import { regression } from "go/testing";\nimport * as testing from "go/testing";`,
  ],
])("an import is added to %j", ([before, after]) => {
  expect(withImport(before, "regression", "go/testing")).toBe(after);
});

test("a regression is found where it was added, unless it is commented out", () => {
  const regression = `\nregression("a", [1]);\n`;
  const text = withRegression(`import { fuzz } from "go/testing";`, regression);
  expect(lineOf(text, regression)).toBe(3);
  expect(lineOf(text.replace("\nregression", "\n// regression"), regression)).toBeUndefined();
});

test("only a whole, plain run is held to a coverage figure, and a benchmark runs bare", () => {
  const base = {
    files: { "a.ts": "" },
    cover: true,
    minCoverage: { statements: 90 },
    budgets: { steps: 5 },
  };
  expect(testJob(base, {})).toEqual(base);
  expect(testJob(base, { cover: false }).minCoverage).toBeUndefined();
  expect(testJob(base, { run: "a" }).minCoverage).toBeUndefined();
  expect(testJob(base, {}, { fuzz: "." }).minCoverage).toBeUndefined();
  expect(testJob(base, {}, { bench: "." })).toEqual({
    files: base.files,
    cover: false,
    bench: ".",
  });
});
