import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decodeToken, encodeToken, testId } from "../token";
import { JobError } from "../job";
import { casesOf } from "./cases";
import { fuzzRuns } from "./fuzzing";
import { runProgram, runTests } from "./run";

const schedule = fc.record({
  mode: fc.record({
    version: fc.constantFrom(1, 2),
    race: fc.boolean(),
    fineGrained: fc.boolean(),
    earlyTimers: fc.constant(false),
  }),
  randomSeed: fc.nat(),
  test: fc.constant(0),
  deviations: fc
    .uniqueArray(fc.record({ index: fc.nat(60), option: fc.oneof(fc.nat(3), fc.nat()) }), {
      selector: ({ index }) => index,
    })
    .map((list) => list.toSorted((a, b) => a.index - b.index)),
});

test("any text is a token or is refused", async () => {
  const digits = fc.stringMatching(/^[0-9a-zA-Z_-]{0,24}$/).map((text) => `v1.${text}`);
  await fc.assert(
    fc.property(fc.oneof(digits, digits, fc.string({ unit: "binary" })), (text) => {
      try {
        const decoded = decodeToken(text);
        expect(decodeToken(encodeToken(decoded))).toEqual(decoded);
      } catch (error) {
        expect(error).toBeInstanceOf(JobError);
      }
    }),
    fuzzRuns(20_000),
  );
});

test("no token makes right code fail", async () => {
  const programs = casesOf("bugs").map(({ read }) => read("fixed.ts"));
  await fc.assert(
    fc.property(fc.constantFrom(...programs), schedule, async (source, each) => {
      expect((await runProgram(source, { replay: encodeToken(each) })).findings).toEqual([]);
    }),
    fuzzRuns(60),
  );
});

test("a token's fuzz input, whatever it is, gives a report or is refused", async () => {
  const source = `fuzz("f", (f) => { f.add("a", 1); f.fuzz((t, text, count) => t.log(text.length + count)); });`;
  await fc.assert(
    fc.property(schedule, fc.array(fc.jsonValue(), { maxLength: 3 }), async (each, input) => {
      const replay = encodeToken({ ...each, test: testId("f"), input: input as never });
      const outcome = await runTests(source, { replay }).catch((error) => error);
      if (!(outcome instanceof JobError)) expect(outcome).toHaveProperty("verdict");
    }),
    fuzzRuns(60),
  );
});

const SOURCES = casesOf("conformance")
  .map(({ read }) => read("main.ts"))
  .filter(({ length }) => length < 1500);
const SPLICES = [
  ...[
    "await ",
    "async ",
    "yield ",
    "new ",
    "delete ",
    "typeof ",
    "void ",
    "...",
    "?.",
    "!",
    "++",
    "* ",
    "static ",
    "get ",
  ],
  ...[
    "this.",
    "super.",
    "arguments",
    "new.target",
    "import.meta",
    "label: ",
    "break label;",
    "continue;",
    "return;",
    "debugger;",
  ],
  ...[
    "??= ",
    "||= ",
    "**= ",
    " in ",
    " instanceof ",
    ", ",
    "`${1}`",
    "/a/g",
    "1n",
    "#p",
    "[0]",
    "()",
    "(0, ",
    ")",
    "{",
    "}",
  ],
  ...[
    "var v = 1;",
    "function f() {}",
    "class C { static { } #p = 1; }",
    "enum E { A }",
    "namespace N { export let n = 1; }",
    "using u = null;",
  ],
  ...[
    "for (var k in {}) ",
    "for await (const x of []) ",
    "if (1) ",
    "do ; while (0);",
    "switch (1) { case 1: }",
    "try {} finally {}",
  ],
];

test("code that has been mangled gives a report, and never breaks the compiler", async () => {
  const edit = fc.record({ at: fc.nat(), cut: fc.nat(1), added: fc.constantFrom("", ...SPLICES) });
  const options = fc.record({ schedules: fc.constant(2), race: fc.boolean(), cover: fc.boolean() });
  await fc.assert(
    fc.property(
      fc.constantFrom(...SOURCES),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      options,
      async (source, edits, how) => {
        const start = source.indexOf("export ");
        const words = source.slice(start).split(/(?<=[\s(;.])(?=\S)/);
        for (const { at, cut, added } of edits) words.splice(at % words.length, cut, added);
        const { findings } = await runProgram(source.slice(0, start) + words.join(""), how);
        // The student's own syntax errors are `compile` findings. One in the sandbox is in what we wrote.
        expect(
          findings.filter(({ kind, message }) => kind === "panic" && /SyntaxError/.test(message)),
        ).toEqual([]);
      },
    ),
    { ...fuzzRuns(150), endOnFailure: true },
  );
});
