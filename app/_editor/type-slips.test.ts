import { globSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { API_TYPES, API_VALUES } from "@/lib/engine/compile/slips/api-names";
import { readCode } from "@/lib/engine/compile/slips/code";
import { TYPE_OPTIONS } from "@/lib/engine/type-options";
import { importEdit } from "./import-edit";
import { type Diagnosis, diagnose } from "./type-slips";

const MAIN = "/main.ts";
const DECLARATIONS = globSync("lib/engine/api/*.d.ts");
let main = { text: "", version: 0 };

const read = (path: string): string | undefined =>
  path === MAIN ? main.text : ts.sys.readFile(path);
const service = ts.createLanguageService({
  getCompilationSettings: () => TYPE_OPTIONS,
  getScriptFileNames: () => [MAIN, ...DECLARATIONS],
  getScriptVersion: (path) => String(path === MAIN ? main.version : 0),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
  getCurrentDirectory: () => process.cwd(),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  readFile: read,
  fileExists: (path) => read(path) !== undefined,
});

function check(text: string): Diagnosis[] {
  main = { text, version: main.version + 1 };
  const convert = ({ start = 0, length = 1, code, messageText }: ts.Diagnostic): Diagnosis => ({
    start,
    end: start + length,
    code,
    message: ts.flattenDiagnosticMessageText(messageText, " "),
  });
  const syntax = service.getSyntacticDiagnostics(MAIN).map(convert);
  const types = service.getSemanticDiagnostics(MAIN).map(convert);
  return diagnose(readCode("main.ts", text), { syntax, types }, {});
}

const program = (line: string): string => `import { chan } from "go";
import { WaitGroup } from "go/sync";
export async function main(t: import("go/testing").T, f: (n?: number) => void) {
  const c = chan<number>(), wg = new WaitGroup();
  ${line}
}`;

test.for([
  ["c <- 1;", "await c.send(1);"],
  ["v := <-c", "const v = await c.recv()"],
  ["v, ok := <-c", "const [v, ok] = await c.recvOk()"],
  ["await <-c;", "await c.recv();"],
  ["<-c", "await c.recv()"],
  ["f()\n<-c", "f()\nawait c.recv()"],
  ["n := 1", "const n = 1"],
  ["go f(1)", "go(() => f(1))"],
  ["go func() {\nf()\n}()", "go(async () => {\nf()\n})"],
  ["d := make(chan string)", "const d = chan<string>()"],
  ["for v := range c {\n}", "for await (const v of c) {\n}"],
  ["for (const v of c) f(v);", "for await (const v of c) f(v);"],
  ["var mu sync.Mutex", "const mu = new Mutex()"],
  ["wg.Wait();", "await wg.wait();"],
  ['t.Errorf("no");', 't.error("no");'],
  ["close(c);", "c.close();"],
  ["time.Sleep(5);", "await sleep(5);"],
  ["let n: int;", "let n: number;"],
  ["let m: sync.Mutex;", "let m: Mutex;"],
  ["new Mutex();", "new Mutex();"],
  ["let ctx: Context;", "let ctx: Context;"],
  ["require.equal(t, 1, 1);", "require.equal(t, 1, 1);"],
])("%j is one error, and its quick fix leaves none", ([slip, cure]) => {
  let text = program(slip);
  const found = check(text);
  expect(found).toHaveLength(1);
  const [{ edit, needs }] = found[0].fixes!;
  if (edit) text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  const imported = needs && importEdit(text, needs);
  if (imported) text = text.slice(0, imported.at) + imported.text + text.slice(imported.at);
  expect(text).toContain(`  ${cure}\n}`);
  expect(check(text)).toEqual([]);
});

test.for(['"a" <-1;', "({}).Wait();", "for (const n of 5);"])(
  "%j keeps TypeScript's own words",
  (line) => expect(check(program(line)).map(({ fixes }) => fixes)).toEqual([undefined]),
);

test("the names that can be imported are those that the API exports", () => {
  check("");
  const checker = service.getProgram()!.getTypeChecker();
  const exported = checker.getAmbientModules().flatMap((module) =>
    checker
      .getExportsOfModule(module)
      .filter(
        ({ declarations }) =>
          ts.getCombinedModifierFlags(declarations![0]) & ts.ModifierFlags.Export,
      )
      .map(({ name, flags }) => `${module.name} ${!!(flags & ts.SymbolFlags.Value)} ${name}`),
  );
  const listed = [API_VALUES, API_TYPES].flatMap((table) =>
    Object.entries(table).flatMap(([module, names]) =>
      names.map((name) => `"${module}" ${table === API_VALUES} ${name}`),
    ),
  );
  expect(listed.sort()).toEqual(exported.sort());
});
