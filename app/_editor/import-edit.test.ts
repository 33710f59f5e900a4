import { expect, test } from "vitest";
import { type Importable, importablesFor } from "@/lib/engine/compile/slips/importable";
import { importEdit } from "./import-edit";

const MUTEX: Importable = { name: "Mutex", module: "go/sync", kind: "value" };
const LINE = 'import { Mutex } from "go/sync";';

test.for([
  ["f();", `${LINE}\n\nf();`],
  ["import { Once } from 'go/sync'\nf();", "import { Once, Mutex } from 'go/sync'\nf();"],
  ['import { go } from "go"; // why\nf();', `import { go } from "go"; // why\n${LINE}\nf();`],
  ['import { a } from "./a";', `${LINE}\nimport { a } from "./a";`],
  ['/*\nimport { Once } from "go/sync";\n*/', `${LINE}\n\n/*\nimport { Once } from "go/sync";\n*/`],
  ['import type { Locker } from "go/sync";', `import type { Locker } from "go/sync";\n${LINE}`],
])("an import is added to %j", ([source, expected]) => {
  const { at, text } = importEdit(source, MUTEX);
  expect(source.slice(0, at) + text + source.slice(at)).toBe(expected);
});

test("each form of export in the project's other files can be imported", () => {
  const exporter = `export async function* a() {} export const enum B {} export interface C {}
    export default class D {} export { x as e, type F }; export const { g, y: h } = z;
    // export const commented = 1;`;
  const own = importablesFor("app/main.ts", { "app/main.ts": "export let me", "lib.ts": exporter })
    .filter(({ module }) => !module.startsWith("go"))
    .map(({ name, kind, module }) => `${kind} ${name} ${module}`);
  expect(own).toEqual(
    ["value a", "value B", "type C", "default D", "value e", "type F", "value g", "value h"].map(
      (each) => `${each} ../lib`,
    ),
  );
});
