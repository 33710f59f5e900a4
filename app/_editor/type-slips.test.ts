import { globSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { API_TYPES, API_VALUES } from "@/lib/engine/compile/slips/api-names";
import { readCode } from "@/lib/engine/compile/slips/code";
import { TYPE_OPTIONS } from "@/lib/engine/type-options";
import { type Diagnosis, isHarmless, toDiagnosis } from "./diagnosis";
import { importEdit } from "./import-edit";
import { diagnose } from "./type-slips";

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
  const syntax = service.getSyntacticDiagnostics(MAIN).map(toDiagnosis);
  const types = service.getSemanticDiagnostics(MAIN).map(toDiagnosis);
  return diagnose(readCode("main.ts", text), { syntax, types }, {});
}

const program = (line: string): string => `import { chan, select } from "go";
import { WaitGroup } from "go/sync";
declare const m: { poll(): Promise<boolean>; count(): Promise<number>; all(): Promise<string[]> };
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
  ["for (const n of [1]) { if n == 1 { f() } }", "for (const n of [1]) { if (n == 1) { f() } }"],
  ["const g = sync.WaitGroup{};", "const g = new WaitGroup();"],
  ["const [v, ok] = await c.recv();", "const [v, ok] = await c.recvOk();"],
  ["const [v, got] = c.recv();", "const [v, got] = await c.recvOk();"],
  ["for (const [i, g] of Array.of(c));", "for (const [i, g] of Array.of(c).entries());"],
  ["c.push(1);", "await c.send(1);"],
  ["f(c.shift());", "f(await c.recv());"],
  ["await select([c]);", "await select({ c });"],
  ["await select({ r: c.recv() });", "await select({ r: c });"],
  ["await select({ s: c.send(1) });", "await select({ s: sending(c, 1) });"],
  // In these, `@` stands where the `await` is missing.
  ...[
    'const n = @select({\nc,\n});\nif (n.case === "c") f(n.value);',
    "const up = @m.poll(), ups = [true]; ups.push(up); ups[0] = up;",
    "let v; while (v = @c.recv()) f(v);",
    "if (@m.poll()) f();",
    "f(@c.recv());",
    "const n: number = @m.count();",
    "const o: { n: number } = { n: @m.count() };",
    "const { length } = @m.all();",
    "const [first] = @m.all();",
    "const all = @m.all(); all[0];",
    "for (const s of @m.all());",
    "f(@m.count() * 2);",
    "f(1 + @m.count());",
    "if (@c.recv() === 1) f();",
    "const n = @m.count(); switch (n) { case 1: case 2: }",
    "const p = m.count(); f(@p); await p;",
    "const p = m.count(); [p].map(async (p) => f(@p));",
  ].map((line) => [line.replace("@", ""), line.replace("@", "await ")]),
  ["f(m.all().length);", "f((await m.all()).length);"],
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

test("only a missing annotation is harmless", () => {
  const found = check(program("const all = []; [1].map(() => all); const g = (x) => x; f('');"));
  expect(found.map(isHarmless)).toEqual([true, true, true, false]);
});

test.for([
  '"a" <-1;',
  "({}).Wait();",
  "for (const n of 5);",
  "wg.go(m.poll());",
  "const p: Promise<string> = m.count();",
  "const all: number[] = [1].map(m.count);",
  "[1].sort(async () => 1);",
  "const [a, b] = await chan<[1, 2]>().recv();",
  "for (const [k, v] of { a: 1 });",
  "new Set().push(1);",
])("%j keeps TypeScript's own words", (line) =>
  expect(check(program(line)).map(({ fixes }) => fixes)).toEqual([undefined]),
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
