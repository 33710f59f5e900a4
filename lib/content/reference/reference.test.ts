import ts from "typescript";
import { describe, expect, test } from "vitest";
import { apiDir } from "../../runner/node/paths";
import { parseDeclarations, readDeclarations } from "./declarations";
import { findNames } from "./find-names";
import { missingFromReference } from "./lookup";
import { type ReferenceEntry, referencePages } from "./pages";

const modules = readDeclarations(apiDir());
const pages = await referencePages(modules);

const flat = (entries: ReferenceEntry[]) => entries.flatMap((entry) => [entry, ...entry.members]);
const entryAt = (id: string, anchor: string) =>
  flat(pages.find((page) => page.id === id)!.entries).find((entry) => entry.anchor === anchor)!;
const textOf = (lines: [string, ...unknown[]][][]) =>
  lines.map((tokens) => tokens.map(([text]) => text).join("")).join("\n");
const linksOf = (entry: ReferenceEntry) =>
  entry.declarations.flatMap(({ signature }) => signature.flat().flatMap(([, , to]) => to ?? []));

describe("the reference", () => {
  test("has every export and member that the type checker sees", () => {
    const files = ts.sys.readDirectory(apiDir(), [".d.ts"]);
    const program = ts.createProgram(files, { noLib: true, types: [] });
    const checker = program.getTypeChecker();
    const expected = checker.getAmbientModules().flatMap((module) =>
      checker.getExportsOfModule(module).flatMap((symbol) => {
        const hasMembers = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
        const members = hasMembers ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
        return [symbol.name, ...members.map(({ name }) => `${symbol.name}.${name}`)]
          .filter((anchor) => !anchor.includes("__"))
          .map((anchor) => `${module.name.slice(1, -1)}#${anchor}`);
      }),
    );
    const shown = pages.flatMap(({ specifier, entries }) =>
      flat(entries).map(({ anchor }) => `${specifier}#${anchor}`),
    );
    expect(expected).toContain("go#Chan.send");
    expect(expected.filter((each) => !shown.includes(each))).toEqual([]);
    expect(new Set(shown).size).toBe(shown.length);
  });

  test("sums up every module, from go to the globals", () => {
    expect([pages[0].id, pages.at(-1)!.id]).toEqual(["go", "globals"]);
    expect(pages.filter(({ summary }) => !summary).map(({ id }) => id)).toEqual([]);
    expect(entryAt("globals", "console.log").kind).toBe("method");
  });

  test("links a type to its entry, and a type parameter to nothing", async () => {
    expect(linksOf(entryAt("time", "after"))).toEqual(["/reference/go#RecvChan"]);
    expect(linksOf(entryAt("sync", "RWMutex.rLocker"))).toEqual(["/reference/sync#Locker"]);
    expect(linksOf(entryAt("sync", "Mutex"))).toEqual(["/reference/sync#Locker"]);
    const [page] = await referencePages(
      parseDeclarations(
        "x.d.ts",
        `declare module "go/x" { export class T {} export class Box<T> { get(): T } }`,
      ),
    );
    expect(flat(page.entries).flatMap(linksOf)).toEqual([]);

    for (const link of new Set(pages.flatMap(({ entries }) => flat(entries).flatMap(linksOf)))) {
      const [id, anchor] = link.replace("/reference/", "").split("#");
      expect(await missingFromReference(id, anchor), link).toBeUndefined();
    }
  });

  test("parts a declaration into overloads, paragraphs and examples", async () => {
    const source = `declare module "go/x" {
  /**
   * One that is
   * wrapped.
   *
   * \`\`\`ts
   * f(1);
   *
   *   f(2 * 3);
   * \`\`\`
   * And \`more\`.
   */
  export function f(
    n: number,
  ): void;
  /** Bare. */
  export function f(): void;
  type Helper = string;
}`;
    const [{ entries }] = await referencePages(parseDeclarations("x.d.ts", source));
    const shown = entries[0].declarations.map(({ signature, doc }) => [
      textOf(signature),
      ...doc.map((block) => ("text" in block ? block.text : textOf(block.example))),
    ]);
    expect(shown).toEqual([
      [
        "function f(\n  n: number,\n): void",
        "One that is wrapped.",
        "f(1);\n\n  f(2 * 3);",
        "And `more`.",
      ],
      ["function f(): void", "Bare."],
    ]);
    expect(entries.map(({ internal }) => internal)).toEqual([false, true]);
  });

  test("refuses a declaration that it would leave out", () => {
    const source = `declare module "go/x" { export enum Colour { red } }`;
    expect(() => parseDeclarations("x.d.ts", source)).toThrow(/x\.d\.ts.*enum Colour/);
  });
});

test.each([
  ["wait group", "sync#WaitGroup"],
  ["sync.Mutex", "sync#Mutex"],
  ["RWMutex.tryLock()", "sync#RWMutex.tryLock"],
  ["semaph", "sync#Semaphore"],
  ["require.equal", "require#equal"],
  ["t.equal", "testing#T.equal"],
  ["closing a door", undefined],
  ["", undefined],
])("the first name for %j is %s", (query, expected) => {
  const [hit] = findNames(pages, query);
  expect(hit && `${hit.page.id}#${hit.entry.anchor}`).toBe(expected);
});
