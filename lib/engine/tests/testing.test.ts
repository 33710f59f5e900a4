import { expect, test } from "vitest";
import type { Report } from "../report";
import { kindsOf, linesOf, runTests } from "./run";

const statuses = ({ tests }: Report) =>
  Object.fromEntries(tests!.map(({ name, status }) => [name, status]));

test("each test starts from fresh module state", async () => {
  const report = await runTests(
    `let runs = 0; for (const name of ["a", "a"]) test(name, (t) => t.equal(++runs, 1));`,
  );
  expect(statuses(report)).toEqual({ a: "pass", "a#01": "pass" });
});

test("a failing subtest fails its parent and not its siblings", async () => {
  const report = await runTests(`test("table", async (t) => {
    console.log(await t.run("bad", (t) => {
      t.equal(1, 2, "sum"); console.log("goes on"); }));
    console.log(await t.run("good", () => {}));
    await t.run("later", (t) => t.skip("not yet"));
  });`);
  expect(statuses(report)).toEqual({
    table: "fail",
    "table/bad": "fail",
    "table/good": "pass",
    "table/later": "skip",
  });
  expect(report.findings).toMatchObject([
    { kind: "assertion", test: "table/bad", message: "sum: got 1, want 2" },
  ]);
  expect(linesOf(report)).toEqual([3]);
  expect(report.output).toBe("goes on\nfalse\ntrue\n");
});

test.for([
  `try { t.fatal("stop"); } catch {} finally { console.log("finally"); }`,
  `await (async () => t.fatal("stop"))().catch(() => {}).finally(() => console.log("finally"));`,
  `try { await Promise.allSettled([(async () => t.fatal("stop"))()]); } finally { console.log("finally"); }`,
])("nothing swallows t.fatal, and cleanups still run: %s", async (code) => {
  const report = await runTests(`test("a", async (t) => {
    t.cleanup(() => console.log("first"));
    t.cleanup(async () => { await sleep(1); console.log("second"); });
    ${code}
    console.log("not reached");
  });`);
  expect(report.findings).toMatchObject([{ kind: "assertion", message: "stop" }]);
  expect(report.output).toBe("finally\nsecond\nfirst\n");
});

test("parallel subtests wait for their parent's body, overlap, and can race", async () => {
  const source = (work: string) => `test("a", async (t) => {
    let shared = 0;
    t.cleanup(() => console.log("cleanup at", now()));
    for (const name of ["x", "y"]) await t.run(name, async (t) => { await t.parallel(); await sleep(100); ${work} });
    console.log("body done");
  });`;
  expect(await runTests(source(""))).toMatchObject({
    verdict: "pass",
    output: "body done\ncleanup at 100\n",
  });
  expect(kindsOf(await runTests(source("shared++;")))).toEqual(["race"]);
});

test("a subtest that is waited for is not counted as a task", async () => {
  const report = await runTests(`test("a", (t) => t.run("b", (t) => t.equal(numGoroutine(), 1)));`);
  expect(report).toMatchObject({ verdict: "pass", metrics: { peakTasks: 1 } });
});

test.for([
  ["deadlock", "await chan().recv();"],
  ["leak", "go(() => chan().recv());"],
  ["panic", "null.x;"],
  ["unawaited", `t.run("b", () => {});`],
])("a %s fails its own test only, and replays alone", async ([kind, code]) => {
  const source = `test("ok", () => {}); test("bad", async (t) => { ${code} }); test("also ok", () => {});`;
  const report = await runTests(source);
  expect(statuses(report)).toEqual({ ok: "pass", bad: "fail", "also ok": "pass" });
  expect(report.findings).toMatchObject([{ kind, test: "bad" }]);
  const again = await runTests(source, { replay: report.findings[0].replay });
  expect(again).toMatchObject({
    schedules: 1,
    findings: report.findings,
    tests: [{ name: "bad" }],
  });
});

test("a pattern picks tests level by level", async () => {
  const source = `for (const name of ["parse", "print"]) test(name, async (t) => { await t.run("empty", () => {}); await t.run("long", () => {}); });`;
  expect(Object.keys(statuses(await runTests(source, { run: "^par/lo" })))).toEqual([
    "parse",
    "parse/long",
  ]);
  await expect(runTests(source, { run: "(" })).rejects.toThrow("is not valid");
});

test("a test file that throws as it loads fails", async () => {
  const report = await runTests(`test("a", () => {});\nthrow new Error("broken");`);
  expect(report.findings).toMatchObject([{ kind: "panic", locations: [{ line: 2 }] }]);
});

test.for([
  ["[1, [2, NaN]]", "[1, [2, NaN]]", true],
  ["new Map([[{ a: 1 }, 2]])", "new Map([[{ a: 1 }, 2]])", true],
  ["new Set([1, 2])", "new Set([2, 1])", true],
  ["((o) => (o.self = o))({})", "((o) => (o.self = o))({})", true],
  ["{ a: undefined }", "{}", false],
  ["[1]", "{ 0: 1 }", false],
  ["[1, 2]", "[1]", false],
  ["new Date(1)", "new Date(2)", false],
  [`new Error("a")`, `new Error("b")`, false],
  ["new Set([1])", "new Set([1, 2])", false],
  ["chan()", "chan()", false],
  ["1", `"1"`, false],
] as const)("equal(%s, %s) is %s", async ([got, want, equal]) => {
  expect((await runTests(`test("a", (t) => t.equal(${got}, ${want}));`)).verdict).toBe(
    equal ? "pass" : "fail",
  );
});

test("a mismatch in a large value names the place", async () => {
  const order = (quantity: number) =>
    `({ customer: "a long enough name", lines: [{ item: "tea", quantity: ${quantity} }] })`;
  const { findings } = await runTests(`test("a", (t) => t.equal(${order(1)}, ${order(2)}));`);
  expect(findings[0].message).toContain(".lines[0].quantity: got 1, want 2");
});
