import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { readDeclarations } from "../../content/reference/declarations";
import { referencePages } from "../../content/reference/pages";
import { snippetJob } from "../../content/snippet";
import { createLocalRunner } from "../../runner/node/local-runner";
import { libraryModules } from "../compile/library";
import type { Runner } from "../job";
import { STANDARD_MODULES } from "../protocol/standard-modules";
import { TYPE_OPTIONS } from "../type-options";

const HERE = import.meta.dirname;
const DECLARATIONS = readdirSync(HERE)
  .filter((name) => name.endsWith(".d.ts"))
  .map((name) => join(HERE, name));

/** Checks the declarations, and any sources beside them, with the editor's options. */
function compile(sources = new Map<string, string>()): ts.Program {
  const options = { ...TYPE_OPTIONS, skipDefaultLibCheck: true };
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram([...DECLARATIONS, ...sources.keys()], options, host);
}

const api = compile();
const checker = api.getTypeChecker();
const globals = api.getSourceFile(join(HERE, "globals.d.ts"))!;

const isValue = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Value) !== 0;
const valuesByModule = new Map(
  checker
    .getAmbientModules()
    .map((module) => [
      module.name.slice(1, -1),
      checker.getExportsOfModule(module).filter(isValue),
    ]),
);
const globalValues = checker
  .getSymbolsInScope(globals, ts.SymbolFlags.Value)
  .filter(({ valueDeclaration }) => valueDeclaration?.getSourceFile() === globals);

const callables = [...valuesByModule, ["globals", globalValues] as const].flatMap(
  ([module, symbols]) =>
    symbols
      .filter(({ flags }) => flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class))
      .map((symbol) => {
        const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker));
        const example = /```ts\n([^]*?)```/.exec(comment)?.[1];
        return { title: `${module} ${symbol.name}`, example };
      }),
);

/** As the reference runs them. */
const examples = (await referencePages(readDeclarations(HERE))).flatMap(({ id, entries }) =>
  entries
    .flatMap((entry) => [entry, ...entry.members.filter(({ from }) => !from)])
    .flatMap(({ anchor, declarations }) =>
      declarations
        .flatMap(({ doc }) => doc.flatMap((block) => ("program" in block && block.program) || []))
        .map(({ job }, index) => ({
          title: `${id} ${anchor} ${index + 1}`,
          code: Object.values(job.files)[0],
        })),
    ),
);

const manual = readFileSync(join(HERE, "../../../docs/api.md"), "utf8");
const programs = [
  ...examples,
  ...[...manual.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => ({
    title: `example ${index + 1} of the manual`,
    code,
  })),
];

describe("the declarations", () => {
  test("declare exactly the values that can be imported", async () => {
    const runner = await createLocalRunner();
    const modules = [...Object.keys(STANDARD_MODULES), ...libraryModules.keys()];
    expect([...valuesByModule.keys()].sort()).toEqual(modules.sort());
    for (const [module, symbols] of valuesByModule) {
      const code = `import * as all from "${module}";
        export const main = () => console.log(Object.keys(all).sort().join());`;
      const { output } = await runner.run({ files: { "main.ts": code }, entry: "main.ts" });
      expect(output, module).toBe(`${symbols.map(({ name }) => name).sort()}\n`);
    }
  });

  test("give every function and class an example", () => {
    expect(callables.map(({ title }) => title)).toEqual(
      expect.arrayContaining(["go chan", "go/sync Mutex", "globals setTimeout"]),
    );
    expect(callables.filter(({ example }) => !example)).toEqual([]);
    expect(examples.length).toBeGreaterThanOrEqual(callables.length);
  });

  test("give every function, class and method a comment", () => {
    const bare: string[] = [];
    const visit = (node: ts.Node): void => {
      const needsOne =
        ts.isClassDeclaration(node) || (ts.isFunctionLike(node) && !ts.isTypeNode(node));
      if (needsOne && ts.getJSDocCommentsAndTags(node).length === 0) bare.push(node.getText());
      ts.forEachChild(node, visit);
    };
    for (const path of DECLARATIONS) visit(api.getSourceFile(path)!);
    expect(bare).toEqual([]);
  });

  test("type-check, and so does every example", { timeout: 60_000 }, () => {
    const sources = programs.map(({ title, code }) => [`/${title}.ts`, code] as const);
    const problems = ts
      .getPreEmitDiagnostics(compile(new Map(sources)))
      .map(
        (each) =>
          `${each.file?.fileName}: ${ts.flattenDiagnosticMessageText(each.messageText, "\n")}`,
      );
    expect(problems).toEqual([]);
  });
});

describe(
  "an example runs with no finding, and prints what its comments say",
  { timeout: 60_000 },
  () => {
    let runner: Runner;
    beforeAll(async () => {
      runner = await createLocalRunner();
    }, 60_000);

    test.each(programs)("$title", async ({ code }) => {
      const report = await runner.run(snippetJob(code, "run schedules=50")!);
      expect(report.findings).toEqual([]);
      const claimed = [...code.matchAll(/\/\/ prints (.*\n)/g)].map(([, line]) => line).join("");
      if (claimed) expect(report.outputs).toEqual([claimed]);
    });
  },
);

test("the options' numbers are those of TypeScript's enums", () => {
  expect(TYPE_OPTIONS).toMatchObject({
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
  });
});
