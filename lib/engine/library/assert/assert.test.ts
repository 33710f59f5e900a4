import { beforeAll, describe, expect, test } from "vitest";
import type { Report } from "../../report";
import { kindsOf, runTests } from "../../tests/run";

const IMPORTS = 'import * as assert from "go/assert"; import * as require from "go/require";';
const VALUES =
  'const root = new Error("root"), wrapped = new Error("outer", { cause: root }), list = [1], boom = () => { throw wrapped; };';

function run(body: string, schedules = 1): Promise<Report> {
  return runTests(`${IMPORTS}test("x", async (t) => { ${VALUES}${body}\n});`, { schedules });
}

function failures({ findings }: Report): [number, string][] {
  return findings.map(({ locations, message }) => [locations[0]?.line, message]);
}

/** A check, arguments that pass, and arguments that fail with the message beside them. */
const CHECKS: [string, string, ...[string, string][]][] = [
  [
    "equal",
    "{ a: [1] }, { a: [1] }",
    ["1, 2", "got 1, want 2"],
    ["1, '1', 'id'", "id: got 1, want '1'"],
  ],
  ["notEqual", "[1], [2]", ["[1], [1]", "got [ 1 ], want anything else"]],
  [
    "same",
    "list, list",
    ["list, [1]", "got [ 1 ], want the same object and not an equal one"],
    ["1, 2", "got 1, want 2"],
  ],
  ["notSame", "list, [1]", ["list, list", "got [ 1 ], want another one"]],
  ["isTrue", "true", ["1", "got 1, want true"]],
  ["isFalse", "false", ["undefined", "got undefined, want false"]],
  ["nil", "undefined", ["0", "got 0, want null or undefined"]],
  ["notNil", "0", ["null", "got null, want a value"]],
  [
    "instanceOf",
    "root, Error",
    ["root, TypeError", "got Error: root, want an instance of TypeError"],
  ],
  [
    "length",
    "new Map([[1, 2]]), 1",
    ["list, 2", "got length 1, want 2: [ 1 ]"],
    ["null, 0", "got null, want something of length 0"],
  ],
  [
    "empty",
    "chan(1)",
    ["'a'", "got 'a', want something empty"],
    ["undefined", "got undefined, want something empty"],
  ],
  [
    "notEmpty",
    "list",
    ["[]", "got [], want a length above 0"],
    ["7", "got 7, want a length above 0"],
  ],
  [
    "contains",
    "new Set([[1]]), [1]",
    ["'abc', 'x'", "got 'abc', want something that contains 'x'"],
    ["'1', 1", "got '1', want something that contains 1"],
  ],
  [
    "notContains",
    "new Map([[1, 2]]), 2",
    ["list, 1", "got [ 1 ], want a string or collection without 1"],
    ["null, 1", "got null, want a string or collection without 1"],
  ],
  [
    "elementsMatch",
    "[NaN, [1], 2], new Set([2, NaN, [1]])",
    ["[1, 1, [2]], [1, [2], [2]]", "the elements differ\nmissing: [ [ 2 ] ]\nextra:   [ 1 ]"],
    ["null, []", "got null, want a collection"],
    [
      "new Map([[1, 2]]), new Map([[1, 3]])",
      "the elements differ\nmissing: [ [ 1, 3 ] ]\nextra:   [ [ 1, 2 ] ]",
    ],
  ],
  ["subset", "[2], [1, 2]", ["[2, 2], [1, 2]", "the elements are not a subset\nextra:   [ 2 ]"]],
  [
    "inDelta",
    "1.5, 1, 0.5",
    ["2, 1, 0.5", "got 2, want 1 ± 0.5"],
    ["NaN, 1, 9", "got NaN, want 1 ± 9"],
    ["null, 0, 1", "got null, want 0 ± 1"],
  ],
  [
    "inEpsilon",
    "-101, -100, 0.02",
    ["103, 100, 0.02", "got 103, want 100 within a relative error of 0.02"],
  ],
  [
    "greater",
    "new Date(2), new Date(1)",
    ["1, 1", "got 1, want more than 1"],
    ["'10', 9", "got '10', want more than 9"],
  ],
  ["greaterOrEqual", "1n, 1n", ["NaN, 1", "got NaN, want at least 1"]],
  [
    "less",
    "'a', 'b'",
    ["null, 1", "got null, want less than 1"],
    ["1, 1", "got 1, want less than 1"],
  ],
  ["lessOrEqual", "1, 1", ["2, 1", "got 2, want at most 1"]],
  [
    "sorted",
    "[2, 2, 10]",
    ["[1, 3, 2]", "got [ 1, 3, 2 ], want ascending order, but 2 at index 2 follows 3"],
  ],
  ["regexp", "'ab', /b/g", ["undefined, /und/", "got undefined, want a match for /und/"]],
  ["notRegexp", "'ab', /c/", ["'ab', /b/", "got 'ab', want a string with no match for /b/"]],
  [
    "throws",
    "boom, root",
    ["() => 3", "got the result 3, want an error"],
    [
      "boom, /^in/",
      "got Error: outer, caused by Error: root, want an error whose message matches /^in/",
    ],
    ["async () => boom()", "the function returned a promise: use rejects"],
  ],
  [
    "notThrows",
    "() => 3",
    ["() => { throw 4; }", "got 4, want no error"],
    ["async () => boom()", "the function returned a promise: use notRejects"],
  ],
  [
    "rejects",
    "Promise.reject(wrapped), 'out'",
    ["sleep(5)", "got the result undefined, want an error"],
    [
      "async () => { throw root; }, TypeError, 'load'",
      "load: got Error: root, want an error that is or wraps an instance of TypeError",
    ],
  ],
  ["notRejects", "() => sleep(5)", ["Promise.reject(root)", "got Error: root, want no error"]],
  [
    "errorIs",
    "new AggregateError([wrapped]), root",
    ["null, root", "got null, want an error that is or wraps Error: root"],
    [
      "new Error('root'), root",
      "got Error: root, want an error that is or wraps Error: root\nthey read alike, but are different objects",
    ],
  ],
  [
    "notErrorIs",
    "((loop) => (loop.cause = loop))(new Error()), root",
    ["root, root", "got Error: root, want anything but an error that is or wraps Error: root"],
  ],
  [
    "errorAs",
    "new Error('', { cause: new TypeError() }), TypeError",
    ["root, TypeError", "got Error: root, want an error that is or wraps an instance of TypeError"],
  ],
  [
    "errorContains",
    "root, 'oo'",
    ["null, 'null'", "got null, want an error whose message contains 'null'"],
  ],
  [
    "eventually",
    "((end) => () => now() >= end)(now() + 25), 25, 10",
    ["async () => false, 25, 10", "the condition was still false after 25 ms"],
  ],
  [
    "never",
    "() => false, 25, 10",
    [
      "((end) => () => now() >= end)(now() + 15), 25, 10",
      "the condition was true after 20 ms, want it false for 25 ms",
    ],
  ],
];

describe("each check", () => {
  // One job for the whole table, with one call a line, since compiling is what takes the time.
  const lines = [IMPORTS];
  const cases = CHECKS.map(([name, passing, ...failing]) => {
    lines.push(
      `test("assert.${name}", async (t) => { ${VALUES} t.log(await assert.${name}(t, ${passing}));`,
    );
    const ofAssert = failing.map(([args, message]) => [
      lines.push(`t.log(await assert.${name}(t, ${args}));`),
      message,
    ]);
    lines.push(
      `}); test("require.${name}", async (t) => { ${VALUES} await require.${name}(t, ${passing});`,
    );
    const [[args, message]] = failing;
    const line = lines.push(
      `try { await require.${name}(t, ${args}); } catch {} t.log("went on"); });`,
    );
    return { name, ofAssert, ofRequire: [[line, message]] };
  });

  let report: Report;
  beforeAll(async () => {
    report = await runTests(lines.join("\n"), { schedules: 1 });
  });
  const outcome = (name: string): unknown => [
    failures({ ...report, findings: report.findings.filter((each) => each.test === name) }),
    report.tests?.find((each) => each.name === name)?.log ?? [],
  ];

  test.each(cases)("of assert says how it went, and goes on: $name", ({ name, ofAssert }) => {
    expect(outcome(`assert.${name}`)).toEqual([ofAssert, ["true", ...ofAssert.map(() => "false")]]);
  });

  test.each(cases)("of require stops, even under a catch: $name", ({ name, ofRequire }) => {
    expect(outcome(`require.${name}`)).toEqual([ofRequire, []]);
  });
});

test("every check is in the table", async () => {
  const { output } = await run("console.log(Object.keys(assert).sort().join());");
  expect(output).toBe(`${CHECKS.map(([name]) => name).sort()}\n`);
});

test.each([
  [
    "text",
    String.raw`"a\nb\nc\nd\nX\nf\ng\nh", "a\nb\nc\nd\ne\nf\ng\nh"`,
    "the texts differ (-want +got)\n  …\n  c\n  d\n- e\n+ X\n  f\n  g\n  …",
  ],
  [
    "what cannot be seen",
    String.raw`"a \nb", "a\nb\n"`,
    "the texts differ (-want +got)\n- a\n+ 'a '\n  b\n- ''",
  ],
  [
    "a long line",
    '"x".repeat(900) + "a", "x".repeat(900) + "b"',
    `the texts differ at index 900\ngot:  …'${"x".repeat(20)}a'\nwant: …'${"x".repeat(20)}b'`,
  ],
  [
    "a long list",
    "[...Array(300).keys()].toSpliced(200, 1), [...Array(300).keys()]",
    "the values differ (-want +got)\n  …\n    198\n    199\n-   200\n    201\n    202\n  …",
  ],
  [
    "an object, whatever the order of its keys",
    '{ b: "y".repeat(60), a: 1 }, { a: 2, b: "y".repeat(60) }',
    `the values differ (-want +got)\n  {\n-   a: 2\n+   a: 1\n    b: '${"y".repeat(60)}'\n  }`,
  ],
])("equal shows a diff of %s", async (_, args, message) => {
  expect(failures(await run(`assert.equal(t, ${args});`))).toEqual([[1, message]]);
});

test("a diff of texts with nothing in common stays short", async () => {
  const report = await run('assert.equal(t, "a\\n".repeat(5000), "b\\n".repeat(5000));');
  expect(report.findings[0].message).toBe(
    `the texts differ (-want +got)\n${"- b\n".repeat(20)}- … and 4981 more\n${"+ a\n".repeat(20)}+ … and 4981 more`,
  );
});

test.each(["assert", "require"])("%s.never fails if it is not awaited", async (module) => {
  const call = `${module}.never(t, () => false, 100, 10)`;
  expect(kindsOf(await run(`${call};`))).toEqual(["unawaited"]);
  const report = await run(`\nconst kept = ${call};`);
  expect(failures(report)).toEqual([[2, "the test ended before never did: await it"]]);
});

test.each([
  ["assert.equal(1, 1)", "TypeError: a check takes t as its first argument"],
  ["assert.throws(t, 5)", "TypeError: got 5, want a function to call"],
  ["assert.rejects(t, 5)", "TypeError: got 5, want a promise or a function to call"],
  ["assert.errorIs(t, root, undefined)", "TypeError: the target is undefined"],
  ["assert.inDelta(t, 1, 1)", "RangeError: delta must be 0 or more, not undefined"],
  [
    "assert.never(t, () => {}, 10, 1)",
    "TypeError: the condition gave undefined, want true or false",
  ],
  [
    "assert.never(t, () => false, 10, 0)",
    "RangeError: waitFor must be 0 or more and finite, and tick must be above 0",
  ],
])("%s panics", async (call, message) => {
  expect(failures(await run(`\nawait ${call};`))).toEqual([[2, `panic: ${message}`]]);
});

test("throws does not take a stopped test for an error", async () => {
  const report = await run('assert.throws(t, () => t.fatal("stop")); console.log("went on");');
  expect([failures(report), report.output]).toEqual([[[1, "stop"]], ""]);
});

test.each([
  "assert.equal(t, list, [1, 2])",
  "assert.contains(t, list, 2)",
  "assert.elementsMatch(t, list, [2, 1])",
  "await assert.eventually(t, () => list.length === 2, 50, 10)",
])("%s races with a writer that was only slept on", async (check) => {
  expect(kindsOf(await run(`go(() => list.push(2)); await sleep(5); ${check};`, 5))).toEqual([
    "race",
  ]);
});

test("eventually accuses nothing that is synchronised", async () => {
  const report = await run(
    `const done = new Atomic(false);
    go(async () => { await sleep(20); list.push(2); done.store(true); });
    await require.eventually(t, () => done.load(), 50, 10);
    assert.elementsMatch(t, list, [2, 1]);`,
    30,
  );
  expect(report.findings).toEqual([]);
});

test("a helper's failure is reported at its caller", async () => {
  const report = await run(
    "function positive(n) { t.helper(); assert.greater(t, n, 0); }\npositive(0);",
  );
  expect(failures(report)).toEqual([[2, "got 0, want more than 0"]]);
});
