import { describe, expect, test } from "vitest";
import type { Files, RunOptions } from "../job";
import { toLcov } from "../testing/coverage";
import { kindsOf, linesOf, PRELUDE, runner, runProgram, runTests } from "./run";

function runWith(files: Files, source: string, options: RunOptions = {}) {
  return runner.run({ files: { ...files, "main.test.ts": PRELUDE + source }, ...options });
}

test("a helper's failure is at its caller's line", async () => {
  const source = (mark: string) => `async function check(t: any) { ${mark} await null;
    t.error("wrong"); }
    test("a", async (t) => {
      await check(t); });`;
  expect(linesOf(await runTests(source("t.helper();")))).toEqual([4]);
  expect(linesOf(await runTests(source("")))).toEqual([2]);
});

describe("testMain", () => {
  test("runs around each test, and is told how it went", async () => {
    const report = await runTests(`
      testMain(async (m) => { console.log("up"); console.log("down", await m.run()); });
      test("a", (t) => t.fatal("no"));`);
    expect(report).toMatchObject({ verdict: "fail", output: "up\ndown false\n" });
  });

  test("cannot pass a test by not running it", async () => {
    const report = await runTests(`testMain(() => {}); test("a", () => {});`);
    expect(report.findings[0].message).toContain("without calling m.run()");
    expect(kindsOf(await runTests(`testMain((m) => { m.run(); }); test("a", () => {});`))).toEqual([
      "unawaited",
    ]);
  });
});

test("short mode", async () => {
  const source = `test("slow", (t) => { if (short()) t.skip(); });`;
  expect((await runTests(source, { short: true })).tests?.[0].status).toBe("skip");
  expect((await runTests(source)).tests?.[0].status).toBe("pass");
});

test("an example has to print the same in every schedule, unless it is unordered", async () => {
  const source = (expected: string) => `example("two", async () => {
    const wg = new WaitGroup();
    for (const word of ["a", "b"]) wg.go(() => console.log(word));
    await wg.wait();
  }, { ${expected} });`;
  expect((await runTests(source(`output: "a\\nb"`))).findings[0].message).toContain(
    "got:\nb\na\nwant:\na\nb",
  );
  expect((await runTests(source(`output: " b \\n a", unordered: true`))).verdict).toBe("pass");
  expect((await runTests(source(`output: "a", unordered: true`))).verdict).toBe("fail");
});

describe("a golden file", () => {
  const source = `test("a", (t) => t.golden("bill", "tea\\njam\\n"));`;

  test("is compared line by line", async () => {
    expect((await runWith({ "testdata/bill.golden": "tea\njam\n" }, source)).verdict).toBe("pass");
    const { findings } = await runWith({ "testdata/bill.golden": "tea\nham\n" }, source);
    expect(findings[0].message).toContain(" tea\n-ham\n+jam");
    expect((await runWith({}, source)).findings[0].message).toContain("--update");
  });

  test("is written on update, and only in testdata", async () => {
    expect((await runWith({}, source, { update: true })).goldens).toEqual({
      "testdata/bill.golden": "tea\njam\n",
    });
    const escaping = await runWith({}, `test("a", (t) => t.golden("../../x", ""));`, {
      update: true,
    });
    expect(escaping).toMatchObject({ verdict: "fail" });
    expect(escaping.goldens).toEqual({});
  });
});

describe("coverage", () => {
  const files = {
    "sign.ts": `export function sign(n: number, strict?: boolean) {
      if (n < 0) {
        return -1;
      }
      return n === 0 && strict ? 0 : 1;
    }`,
  };
  const cover = (calls: string, more: Files = {}, options: RunOptions = {}) =>
    runWith(
      { ...files, ...more },
      `import { sign } from "./sign"; test("a", () => { ${calls} });`,
      { cover: true, ...options },
    );

  test("counts statements and the ways of each branch", async () => {
    const { coverage } = await cover("sign(5); sign(6);");
    expect(coverage).toMatchObject({ statements: 3, covered: 2, branches: 6, coveredBranches: 3 });
    expect(
      coverage?.files[0].lines.map(({ line, hits, partial }) => [line, hits, partial]),
    ).toEqual([
      [2, 2, true],
      [3, 0, false],
      [5, 2, true],
    ]);
    expect(toLcov(coverage!)).toContain("SF:sign.ts\nBRDA:2,0,0,0\nBRDA:2,0,1,2\n");
    expect(toLcov(coverage!)).toContain("DA:2,2\nDA:3,0\nDA:5,2\nLF:3\nLH:2\nend_of_record\n");
    expect((await cover("sign(5); sign(-1); sign(0, true);")).coverage).toMatchObject({
      covered: 3,
      coveredBranches: 6,
    });
  });

  test("counts a file that no test imports", async () => {
    const { coverage } = await cover("sign(-1); sign(1);", {
      "other.ts": "export function f() { return 1; }",
    });
    expect(coverage).toMatchObject({ statements: 4, covered: 3 });
  });

  test("adds up over schedules", async () => {
    const { coverage } = await cover(
      "const n = new Atomic(1); go(() => n.store(-1)); sign(n.load());",
    );
    expect(coverage?.covered).toBe(3);
  });

  test("can be demanded", async () => {
    const options = { minCoverage: { statements: 100 } };
    expect((await cover("sign(1);", {}, options)).findings).toMatchObject([
      { kind: "limit", message: expect.stringContaining("66.6%") },
    ]);
    expect((await cover("sign(1); sign(-1);", {}, options)).verdict).toBe("pass");
  });

  test("changes neither steps nor the schedule", async () => {
    const source = `import { sign } from "./sign"; test("a", (t) => { const n = new Atomic(1); go(() => n.store(-1)); t.equal(sign(n.load()), 1); });`;
    const [plain, covered] = [
      await runWith(files, source),
      await runWith(files, source, { cover: true }),
    ];
    expect([covered.replay, covered.metrics.steps]).toEqual([plain.replay, plain.metrics.steps]);
  });
});

describe("benchmarks", () => {
  const bench = async (source: string, pattern = ".") => {
    const report = await runTests(source, { bench: pattern });
    expect(report.findings).toEqual([]);
    return report.benchmarks!;
  };
  const exact = ({
    name,
    iterations,
    stepsPerOp,
    bytesPerOp,
    allocsPerOp,
  }: Awaited<ReturnType<typeof bench>>[0]) => [
    name,
    iterations,
    stepsPerOp,
    bytesPerOp,
    allocsPerOp,
  ];

  test("count allocations exactly, and leave set-up and stopped time out", async () => {
    const source = `
      benchmark("buffer", (b) => { new Array(999).fill({}); b.setBytes(100); while (b.loop()) new Uint8Array(100); });
      benchmark("stopped", (b) => { while (b.loop()) { b.stopTimer(); for (let n = 0; n < 200; n++) [n]; b.startTimer(); } b.reportMetric(3, "hits"); });`;
    const [buffer, stopped] = await bench(source);
    expect(buffer).toMatchObject({ allocsPerOp: 1, bytesPerOp: 156 });
    expect(buffer.mbPerSecond).toBeCloseTo(100_000 / buffer.nsPerOp);
    expect(buffer.nsSamples.length).toBeGreaterThanOrEqual(5);
    expect(stopped).toMatchObject({ allocsPerOp: 0, bytesPerOp: 0, extra: { hits: 3 } });
    expect(stopped.stepsPerOp).toBeLessThan(20);
    expect((await bench(source)).map(exact)).toEqual([buffer, stopped].map(exact));
  });

  test("show that joining allocates less than adding strings up", async () => {
    const [add, join] = await bench(
      `benchmark("build", async (b) => {
      const words = new Array(50).fill("word");
      await b.run("add", (b) => { while (b.loop()) { let text = ""; for (const word of words) text += word; } });
      await b.run("join", (b) => { while (b.loop()) words.join(""); });
      await b.run("left out", (b) => b.error("ran"));
    });`,
      "build/add|join",
    );
    expect([add.name, add.allocsPerOp, join.name, join.allocsPerOp]).toEqual([
      "build/add",
      50,
      "build/join",
      1,
    ]);
  });

  test("run in parallel, under the race detector", async () => {
    const source = (work: string) => `benchmark("count", async (b) => {
      let n = 0; const total = new Atomic(0);
      await b.runParallel(async (pb) => { while (pb.next()) ${work} });
    });`;
    expect((await bench(source("total.add(1);")))[0].iterations).toBeGreaterThan(100);
    expect(kindsOf(await runTests(source("n++;"), { bench: "." }))).toEqual(["race"]);
  });

  test("fail without a loop, and run only when asked and the tests pass", async () => {
    const idle = `benchmark("idle", () => {});`;
    expect((await runTests(idle, { bench: "." })).findings[0].message).toContain(
      "never calls b.loop()",
    );
    expect((await runTests(idle)).verdict).toBe("pass");
    expect(
      await runTests(`${idle} test("a", (t) => t.error("no"));`, { bench: "." }),
    ).toMatchObject({ findings: [{ message: "no" }], benchmarks: [] });
  });

  test("allocsPerRun counts in a test", async () => {
    const report = await runTests(
      `test("a", () => console.log(allocsPerRun(5, () => [{}, {}]), allocsPerRun(5, () => 1 + 1)));`,
    );
    expect(report.output).toBe("3 0\n");
  });
});

describe("fuzzing", () => {
  test.for([
    [
      "nested ifs",
      "if (b[0] === 0x89) if (b[1] === 0x50) if (b[2] === 0x4e) if (b[3] === 0x47) throw new Error('bug');",
      "137, 80, 78, 71",
    ],
    [
      "a loop over bytes that no literal gives away",
      "let n = 0; while (n < 4 && b[n] === (n * 61 + 173) % 256) n++; if (n === 4) throw new Error('bug');",
      "173, 234, 39, 100",
    ],
  ])("finds a bug behind a four-byte prefix: %s", async ([, code, prefix]) => {
    const files = { "parse.ts": `export function parse(b: Uint8Array) { ${code} }` };
    const source = `import { parse } from "./parse"; fuzz("parse", { types: ["bytes"], seeds: [[new Uint8Array([1, 2, 3, 4, 5])]] }, (t, b) => parse(b));`;
    expect((await runWith(files, source)).verdict).toBe("pass");

    const report = await runWith(files, source, { fuzz: "parse" });
    const failure = report.fuzzing![0].failure!;
    expect(failure.input).toBe(`new Uint8Array([${prefix}])`);
    expect(report.findings).toMatchObject([{ kind: "panic", locations: [{ file: "parse.ts" }] }]);
    expect((await runWith(files, source, { replay: report.replay })).findings).toEqual(
      report.findings,
    );
    expect((await runWith(files, source + failure.regression)).tests).toContainEqual({
      name: "parse/regression#1",
      status: "fail",
    });
  });

  test("shrinks arguments of every type", async () => {
    const report = await runTests(
      `fuzz("all", { types: ["string", "int", "float", "boolean"], seeds: [["hello", 5, 0.5, true]] }, (t, s, n, x, flag) => {
      if (s.split("").reverse().join("") !== [...s].reverse().join("") && n > 40) t.error("broken");
    });`,
      { fuzz: "." },
    );
    expect(report.fuzzing![0].failure?.input).toBe(`"😀", 41, 0, false`);
  });

  test("passes right code after the runs that were asked for", async () => {
    const report = await runTests(
      `fuzz("a", { types: ["int"] }, (t, n) => t.equal(Number.isSafeInteger(n), true));`,
      { fuzz: ".", fuzzRuns: 500 },
    );
    expect(report).toMatchObject({ verdict: "pass", fuzzing: [{ runs: 500 }] });
  });

  test("refuses a seed of the wrong type", async () => {
    const { findings } = await runTests(`fuzz("a", { types: ["int"], seeds: [["1"]] }, () => {});`);
    expect(findings[0].message).toContain("a list of: int");
  });
});

test("the heap in use has a buffer once, for as long as any view keeps it", async () => {
  const { output } = await runProgram(`
    import { lookup } from "go/pprof";
    function download() { return new Uint8Array(50_000); }
    function views(buffer: ArrayBuffer) { return [new Uint8Array(buffer), new Uint8Array(buffer)]; }
    export function main() {
      const kept = [download().subarray(0, 8), views(new ArrayBuffer(30_000))];
      console.log(Math.round(lookup("heap").total / 1000), kept.length);
    }`);
  expect(output).toBe("80 2\n");
});
