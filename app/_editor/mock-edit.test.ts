import { expect, test } from "vitest";
import { planMock } from "./mock-edit";

const STORE =
  "export type Key = string;\nexport interface Store {\n  get(key: Key): number;\n}\nexport const last = 1;\n";
const files = { "lib/store.ts": STORE, "tests/a.test.ts": `import { test } from "go/testing";\n` };
const AT = STORE.indexOf("interface");

test("a mock goes below its interface", () => {
  const edit = planMock(files, "lib/store.ts", AT, () => false);
  if (!edit.ok) throw new Error(edit.reason);
  expect(edit.text).toMatch(
    /^import type \{ Controller \}[^]*number;\n\}\n\n[^]*class MockStore[^]*\}\nexport const last/,
  );
  expect(edit.text.split("\n")[edit.line - 1]).toContain("MockStore");
});

test("a read-only interface's mock goes in a test file, once, with its imports", () => {
  const isReadOnly = (path: string) => path.startsWith("lib/");
  const edit = planMock(files, "lib/store.ts", AT, isReadOnly);
  if (!edit.ok) throw new Error(edit.reason);
  expect(edit.file).toBe("tests/a.test.ts");
  expect(edit.text).toContain(`import { type Store } from "../lib/store";`);
  expect(edit.text).toContain(`import { Controller } from "go/mock";`);
  expect(
    planMock({ ...files, [edit.file]: edit.text }, "lib/store.ts", AT, isReadOnly),
  ).toMatchObject({ ok: false });
  expect(planMock(files, "lib/store.ts", AT, () => true)).toMatchObject({ ok: false });
});
