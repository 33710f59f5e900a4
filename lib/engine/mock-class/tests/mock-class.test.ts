import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { typeFaults } from "../../../authoring/check/type-check";
import { runner } from "../../tests/run";
import { listInterfaces, type MockClassResult, writeMockClass } from "../index";

type Files = Record<string, string>;

const API = {
  "context.d.ts": readFileSync(join(import.meta.dirname, "../../api/context.d.ts"), "utf8"),
};

function write(files: Files, name = "Store"): MockClassResult {
  return writeMockClass(files, "store.ts", files["store.ts"].indexOf(`interface ${name}`));
}

/** The files as they are after the editor's action. */
function applied(files: Files): Files {
  const result = write({ ...API, ...files });
  if (!result.ok) throw new Error(result.reason);
  const source = files["store.ts"];
  const [before, after] = [source.slice(0, result.insertAt), source.slice(result.insertAt)];
  return { ...files, "store.ts": `${result.importText}${before}\n\n${result.text}${after}` };
}

test("writes a field for each member, and asks for the plain ones", () => {
  const source = `export interface Store<K extends string = string> {
  readonly name: string;
  get(key: K): Promise<number>;
  close?(): void;
}`;
  expect(write({ "store.ts": source })).toEqual({
    ok: true,
    className: "MockStore",
    insertAt: source.length,
    importText: 'import type { Controller } from "go/mock";\n',
    text: `export class MockStore<K extends string = string> implements Store<K> {
  readonly name: Store<K>["name"];
  readonly get: Store<K>["get"];
  readonly close: NonNullable<Store<K>["close"]>;

  constructor(ctrl: Controller, properties: Pick<Store<K>, "name">) {
    this.name = properties.name;
    this.get = ctrl.asyncMethod(this, "get");
    this.close = ctrl.method(this, "close");
  }
}
`,
  });
});

/** Each has files, and the body of a test that uses the class. */
const CASES: Record<string, [Files, string]> = {
  "optional and rest parameters": [
    {
      "store.ts":
        "export interface Store { get(key: string, fresh?: boolean): number; log(...parts: string[]): void }",
    },
    `const store = new MockStore(ctrl);
    ctrl.expect(store).get("a").returns(1);
    ctrl.expect(store).log("x", any());
    store.log("x", "y");
    t.equal(store.get("a"), 1);`,
  ],
  overloads: [
    {
      "store.ts":
        "export interface Store { get(key: string): string; get(at: number, n: number): string[] }",
    },
    `const store = new MockStore(ctrl);
    ctrl.expect(store).get("a").returns("b");
    ctrl.expect(store).get(0, 1).returns(["c"]);
    t.equal([store.get("a").toUpperCase(), store.get(0, 1).join()], ["B", "c"]);`,
  ],
  "generic interfaces and methods": [
    {
      "store.ts":
        "export interface Store<K, V extends { id: K }> { get(key: K): Promise<V>; map<R>(f: (v: V) => R): R[] }",
    },
    `const store = new MockStore<number, { id: number }>(ctrl);
    ctrl.expect(store).get(1).returns({ id: 1 });
    ctrl.expect(store).map(any()).doAndReturn((f) => [f({ id: 2 })]);
    t.equal(await store.get(1).then(({ id }) => id), 1);
    t.equal(store.map(({ id }) => id), [2]);`,
  ],
  "properties of every kind": [
    {
      "store.ts": `type Later<V> = Promise<V>; type Load = (key: string) => Later<number>;
      interface Save { (key: string): Promise<void> }
      export interface Store { load: Load; save?: Save; onDrop: (() => void) | null; size: number; tag?: string;
        get limit(): number; set limit(n: number); "odd-name"(): void; 7(): void; [Symbol.iterator](): Iterator<number> }`,
    },
    `const store = new MockStore(ctrl, { size: 2, limit: 3 });
    ctrl.expect(store).load("a").returns(4);
    ctrl.expect(store).save("a");
    ctrl.expect(store).onDrop();
    ctrl.expect(store)["odd-name"]();
    ctrl.expect(store)[Symbol.iterator]().returns([5].values());
    store.limit++;
    store.onDrop?.();
    store["odd-name"]();
    await store.save("a").then(() => {});
    t.equal([store.size, store.limit, await store.load("a").then((n) => n), ...store], [2, 4, 4, 5]);`,
  ],
  "extends across files": [
    {
      "base/reader.ts":
        "interface Row { id: number } export default interface Reader<R = Promise<Row>> { read(): R }",
      "base/writer.ts":
        "interface W { write(n: number): void; wipe(): void } export type { W as Writer };",
      "base/index.ts":
        'export * from "./writer"; export * from "./index"; export type { default as Reader } from "./reader.js";',
      "store.ts": `import type { Reader as R } from "./base"; import type * as base from "./base";
      export interface Store extends R, Omit<base.Writer, "wipe"> { tag?: string }
      export interface Store { close(): void }`,
    },
    `const store = new MockStore(ctrl);
    ctrl.expect(store).read().returns({ id: 1 });
    ctrl.expect(store).write(1);
    ctrl.expect(store).close();
    store.write(await store.read().then(({ id }) => id));
    store.close();
    t.equal("wipe" in store, false);`,
  ],
  "extends the library's own": [
    {
      "store.ts":
        'import type { Context } from "go/context"; export interface Store extends Context {}',
    },
    `const store = new MockStore(ctrl);
    ctrl.expect(store).deadline().returns(5);
    t.equal(store.deadline(), 5);`,
  ],
  "this as a type, and names that the mock uses": [
    {
      "store.ts":
        "class Controller {} export interface Store { add(c?: Controller): this; expect(): void; ctrl: number }",
    },
    `const store = new MockStore(ctrl, { ctrl: 1 });
    ctrl.expect(store).add().returns(store);
    ctrl.expect(store).expect();
    store.add().expect();`,
  ],
};

function project([files, body]: [Files, string]): Files {
  const main = `import { test } from "go/testing"; import { any, Controller } from "go/mock";
  import { MockStore } from "./store";
  test("uses it", async (t) => { const ctrl = new Controller(t); ${body} });`;
  return { ...applied(files), "main.test.ts": main };
}

describe("the class", () => {
  test("type-checks in every case", async () => {
    const files = Object.entries(CASES).flatMap(([title, each]) =>
      Object.entries(project(each)).map(([path, source]) => [`${title}/${path}`, source]),
    );
    expect(await typeFaults(Object.fromEntries(files))).toEqual([]);
  });

  test.each(Object.entries(CASES))("runs: %s", async (_, each) => {
    const report = await runner.run({ files: project(each), schedules: 1 });
    expect(report.findings).toEqual([]);
    expect(report.tests).toMatchObject([{ status: "pass" }]);
  });

  test("has an unexpected call reported at the caller, under its own name", async () => {
    const files = project([CASES.overloads[0], '\nnew MockStore(ctrl).get("a");']);
    expect((await runner.run({ files, schedules: 1 })).findings).toMatchObject([
      {
        message: "unexpected call MockStore.get('a'): no call of it is expected",
        locations: [{ file: "main.test.ts", line: 4 }],
      },
    ]);
  });
});

test.each([
  ['import { Controller } from "go/mock";', "", "Controller"],
  ['import { Controller as C } from "go/mock";', "", "C"],
  ['import * as mock from "go/mock";', "", "mock.Controller"],
  ['import { test } from "go/testing";', 'import { Controller } from "go/mock";\n', "Controller"],
  [
    "const Controller = 1;",
    'import type { Controller as GoController } from "go/mock";\n',
    "GoController",
  ],
])("imports only what is lacking after %s", (head, importText, name) => {
  expect(write({ "store.ts": `${head} interface Store { get(): void }` })).toMatchObject({
    importText,
    text: expect.stringContaining(`constructor(ctrl: ${name})`),
  });
});

test.each([
  [
    "function f() { interface Store { get(): void } }",
    "Put the cursor in an interface at the top level of the file.",
  ],
  ["interface Store {\n get(: void }", "store.ts has a syntax error on line 2."],
  ["interface Store { size: number }", "Store has no methods to mock: use a plain object."],
  [
    "interface Store { get(): void } class MockStore {}",
    "This file has a MockStore already: delete it to write it again.",
  ],
  [
    "interface Store { (): void }",
    "An instance of a class cannot be called: use spyFunction for a function.",
  ],
  [
    "interface Store { [key: string]: () => void }",
    "An index signature has no fixed members to mock.",
  ],
  [
    "interface Store { [key](): void }",
    "A member with a computed name cannot be mocked: give it a plain name.",
  ],
  ["interface Store { constructor(): void }", "A class cannot have a member named constructor."],
  [
    "interface Store extends Map<1, 2> {}",
    "It extends Map, which is not an interface or a type in your files.",
  ],
  [
    'import { A } from "./store"; export { A }; interface Store extends A {}',
    "It extends A, which is not an interface or a type in your files.",
  ],
  ["interface Store extends Store {}", "Store is defined in terms of itself."],
  ["type A = A | A; interface Store { get(): A }", "A is defined in terms of itself."],
  [
    "type A = { [K in 'a']: 1 }; interface Store extends A {}",
    "It extends a type whose members are not written out.",
  ],
  [
    "interface Store extends Pick<A, keyof B> {}",
    "It extends a Pick whose keys are not written out.",
  ],
])("refuses %s", (source, reason) => {
  expect(write({ "store.ts": source })).toEqual({ ok: false, reason });
});

test("refuses a file that is not there", () => {
  expect(writeMockClass({}, "toString", 0)).toEqual({
    ok: false,
    reason: "There is no file named toString.",
  });
});

test("lists interfaces, and nothing that only looks like one", () => {
  const source =
    '// 🙂 interface No {}\nconst s = "interface No {}";\nexport interface A {}\ninterface B<T> { t: T }';
  expect(
    listInterfaces(source).map(({ name, start, end }) => [name, source.slice(start, end)]),
  ).toEqual([
    ["A", "export interface A {}"],
    ["B", "interface B<T> { t: T }"],
  ]);
  expect(listInterfaces("interface A {")).toEqual([]);
});
