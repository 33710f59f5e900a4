import * as fc from "fast-check";
import { expect, test } from "vitest";
import { lineDiff } from "./line-diff";

function longestShared(a: string[], b: string[]): number {
  let row = new Array<number>(b.length + 1).fill(0);
  for (const line of a) {
    const next = [0];
    b.forEach((other, at) =>
      next.push(line === other ? row[at] + 1 : Math.max(row[at + 1], next[at])),
    );
    row = next;
  }
  return row[b.length];
}

test("marks as few lines as can be marked, and the right ones", async () => {
  const lines = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 12 });
  const property = fc.property(lines, lines, (got, want) => {
    const rows = lineDiff(got, want);
    const marked = (mark: string): string[] =>
      rows.filter((row) => row[0] === mark).map((row) => row.slice(2));
    expect(marked("+").length).toBe(got.length - longestShared(got, want));
    expect([...want, ...marked("+")].sort()).toEqual([...got, ...marked("-")].sort());
  });
  await fc.assert(property, { numRuns: 1000, seed: 1 });
});
