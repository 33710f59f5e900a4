import { expect, test } from "vitest";
import { compileLesson } from "./compile-lesson";
import { highlight } from "./highlight";
import { snippetJob } from "./snippet";

const compile = (body: string) =>
  compileLesson(`---\ntitle: T\n---\n${body}`, "lesson.mdx", ["a", "b", "c"]);

test("exercises come in the order of the text, and one that is not placed comes last", async () => {
  expect((await compile('<Exercise id="c" />\n\n<Exercise id="a" />')).exercises).toEqual([
    "c",
    "a",
    "b",
  ]);
});

test("the outline has the sections and every exercise, and no heading within an element", async () => {
  const body =
    '## The `go` call\n\n<Exercise id="c">\n\n## Rules\n\n</Exercise>\n\n### Rules\n\n#### Small print';
  expect((await compile(body)).contents).toEqual([
    { anchor: "the-go-call", title: "The go call", nested: false },
    { exercise: "c" },
    { anchor: "rules-1", title: "Rules", nested: true },
    { exercise: "a" },
    { exercise: "b" },
  ]);
});

test.each([
  ['<Exercise id="d" />', /lesson\.mdx:4: There is no exercise "d".* a, b, c/],
  ['<Exercise id="a" />\n\n<Exercise id="a" />', /:6: .*placed twice/],
  ['<Callout kind="tip">x</Callout>', /:4: A callout cannot be "tip"/],
  ["Text.\n\nif a <3 then", /:6: .*write \\\{ and \\</],
  ["```ts run schedules=lots\n```", /:4: "schedules=lots" needs a whole number/],
  ["```go run\n```", /:4: Only TypeScript can run/],
])("%j is refused at its line", { timeout: 60_000 }, async (body, message) => {
  await expect(compile(body)).rejects.toThrow(message);
});

test("a fence's words become options, and claims are let be", () => {
  const program = "export function main() {}";
  expect(snippetJob(program, "finding=race")).toBeUndefined();
  expect(snippetJob(program, "run finding=race race=off seed=7 schedules=9 earlyTimers")).toEqual({
    files: { "main.ts": program },
    entry: "main.ts",
    race: false,
    seed: 7,
    schedules: 9,
    earlyTimers: true,
  });
  const tests = 'import { test } from "go/testing";';
  expect(snippetJob(tests, "run")).toEqual({ files: { "main.test.ts": tests } });
});

test("highlighting keeps every character, in any language", { timeout: 60_000 }, async () => {
  const code = 'func main() {\n\tprintln("<b>") // hi\n}';
  for (const language of ["go", "no-such-language"]) {
    const lines = await highlight(code, language);
    expect(lines.map((line) => line.map(([text]) => text).join("")).join("\n")).toBe(code);
  }
  expect((await highlight(code, "go"))[0][0]).toEqual(["func", "keyword"]);
});

test("a quiz's marks and explanations are not in what the page gets", async () => {
  const quiz = (first: string, second: string) =>
    compile(
      `<Quiz id="q">\n\nWhich?\n\n- [${first}] One\n\n  > Since \`a < b\`.\n\n- [${second}] Two\n\n</Quiz>`,
    );
  const { code, quizzes } = await quiz("x", " ");
  expect(code).toBe((await quiz(" ", "x")).code);
  expect(code).not.toContain("Since");
  expect(quizzes[0].choices).toEqual([
    { correct: true, explanationHtml: "<p>Since <code>a &#x3C; b</code>.</p>" },
    { correct: false, explanationHtml: "" },
  ]);
});
