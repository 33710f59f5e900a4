import * as fc from "fast-check";
import { expect, test } from "vitest";
import { join, timeOf, withTime, ZERO } from "./vector-clock";

const times = fc.array(
  fc.tuple(fc.oneof(fc.nat(20), fc.nat(70_000)), fc.integer({ min: 1, max: 9 })),
);
const clockOf = (entries: [number, number][]) =>
  entries.reduce((clock, [task, time]) => withTime(clock, task, time), ZERO);

test("a join has the later time of every task, and leaves its arguments as they were", async () => {
  const property = fc.property(times, times, (left, right) => {
    const [a, b] = [clockOf(left), clockOf(right)];
    const joined = join(a, b);
    for (const [task] of [...left, ...right, [12_345]]) {
      const [inA, inB] = [new Map(left).get(task) ?? 0, new Map(right).get(task) ?? 0];
      expect([timeOf(a, task), timeOf(b, task), timeOf(joined, task)]).toEqual([
        inA,
        inB,
        Math.max(inA, inB),
      ]);
    }
  });
  await fc.assert(property, { seed: 1 });
});
