import ts from "typescript";
import { expect, test } from "vitest";
import { TYPE_OPTIONS } from "@/lib/engine/type-options";
import { createLocalRunner } from "@/lib/runner/node/local-runner";
import { apiDir } from "@/lib/runner/node/paths";
import { EXAMPLES } from "./examples";
import { readProgram } from "./program";

const runner = await createLocalRunner();
const programOf = (title: string) =>
  readProgram(EXAMPLES.find((each) => each.title === title)!.program);

test.each(EXAMPLES)("$title gives what it says", async ({ program, finding }) => {
  const report = await runner.run(readProgram(program));
  expect(report.findings.map(({ kind }) => kind)).toEqual(finding ? [finding] : []);
  const claimed = /\/\/ prints (.*\n)/.exec(Object.values(program.files).join())?.[1];
  if (claimed) expect(report.outputs).toEqual([claimed]);
});

test.each([
  ["A deadlock", "write(paper, pen)", "write(pen, paper)"],
  ["A leaked task", "= chan<string>()", "= chan<string>(1)"],
])("%s is mended as its comment says", async (title, wrong, right) => {
  const program = programOf(title);
  const files = { "main.ts": program.files["main.ts"]!.replace(wrong, right) };
  expect((await runner.run({ ...program, files })).verdict).toBe("pass");
});

test("the fuzzer finds the bug that is left for it", async () => {
  expect((await runner.run({ ...programOf("Fuzzing"), fuzz: "." })).verdict).toBe("fail");
});

test("none has a type error", () => {
  const sources = new Map(
    EXAMPLES.flatMap(({ program }, index) =>
      Object.entries(program.files).map(([path, text]) => [`/${index}/${path}`, text] as const),
    ),
  );
  const options = { ...TYPE_OPTIONS, skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path);
  host.directoryExists = undefined;
  const roots = [...ts.sys.readDirectory(apiDir(), [".d.ts"]), ...sources.keys()];
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(roots, options, host));
  expect(problems.map(({ messageText }) => messageText)).toEqual([]);
});
