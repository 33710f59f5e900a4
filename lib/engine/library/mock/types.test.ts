import { expect, test } from "vitest";
import { typeFaults } from "../../../authoring/check/type-check";

const SOURCE = `
import * as assert from "go/assert";
import * as m from "go/mock";
import * as require from "go/require";
import type { T } from "go/testing";
interface DB { name: string; raw: any; get(key: string, n?: number): number; put(row: { id: number; tag: "a" | "b" }): Promise<boolean>; peek?(): any }
export function check(t: T, maybe: string | undefined, thing: unknown) {
  const ctrl = new m.Controller(t);
  const db = ctrl.mock<DB>("DB", { get: "sync", put: "async", peek: "sync" }, { name: "a", raw: 1 });
  const on = ctrl.expect(db);
  m.inOrder(on.get(m.cond((key) => key.length > 1)).returns(1), on.get(m.not(m.anyOf("a", "b")), m.any()));
  on.put(m.fields({ tag: m.anyOf("a", "b") })).doAndReturn(async ({ id }) => id > 1).after(on.peek());
  require.notNil(t, maybe);
  require.instanceOf(t, thing, Date);
  assert.less(t, maybe.length, thing.getTime());
  assert.contains(t, new Map([["a", 1]]), "a");
  assert.contains(t, maybe, "a");
  m.spy(t, db, "get").calls[0][0].length;
  WRONG ctrl.mock<DB>("DB", { get: "sync", put: "sync" }, db);
  WRONG ctrl.mock<DB>("DB", { get: "sync" }, db);
  WRONG ctrl.mock<DB>("DB", { get: "sync", put: "async" });
  WRONG on.get(1);
  WRONG on.get();
  WRONG on.name();
  WRONG on.get("a").returns("1");
  WRONG on.get(m.not(1));
  WRONG on.put(m.fields({ idd: 1 }));
  WRONG on.put(m.any()).returns(1);
  WRONG m.stub(t, db, "get", () => "1");
  WRONG m.spy(t, db, "name");
  WRONG assert.equal(t, 1, "1");
  WRONG assert.contains(t, [1], "1");
}`;

test("the types take what fits the interface, and nothing else", async () => {
  const source = SOURCE.replaceAll("WRONG", "// @ts-expect-error\n");
  expect(await typeFaults({ "main.ts": source })).toEqual([]);
});
