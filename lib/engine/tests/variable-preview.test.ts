import { expect, test } from "vitest";
import { runner } from "./run";

test("a variable's line previews its contents", async () => {
  const source = `import { chan } from "go";
    import { Atomic } from "go/atomic";
    import { Mutex } from "go/sync";
    class Account { #cash = 3; lock = new Mutex(); }
    export async function main() {
      const stock = { left: new Atomic(5), orders: chan<number>(2) };
      const accounts = [new Account()];
      const byName = new Map([["ada", { tags: new Set(["x"]) }]]);
      const ring: { next?: unknown } = {};
      ring.next = ring;
      const own = new Map<unknown, number>();
      own.set(own, 1);
      const many = Array.from({ length: 1000 }, (_, at) => at);
      const odd = { get boom() { throw new Error("ran"); }, failure: new Error("no"), none: [] };
      console.log("here");
    }`;
  const { variables } = await runner.inspect(
    { files: { "main.ts": source }, entry: "main.ts" },
    { view: "debug", position: 0, move: "continue", breakpoints: [{ file: "main.ts", line: 15 }] },
  );
  expect(Object.fromEntries(variables.map(({ name, value }) => [name, value]))).toEqual({
    stock: "{ left: Atomic(5), orders: chan(0 of 2: []) }",
    accounts: "[ Account { #cash: 3, lock: Mutex(unlocked) } ]",
    byName: "Map(1) { 'ada' => { tags: Set(1) { 'x' } } }",
    ring: "{ next: { next: { next: {…} } } }",
    own: expect.stringMatching(/^Map\(1\) \{ .* => 1 \}$/),
    many: expect.stringMatching(/^\[ 0, 1, 2, .{100,110}…$/),
    odd: "{ failure: Error: no, none: [] }",
  });
});
