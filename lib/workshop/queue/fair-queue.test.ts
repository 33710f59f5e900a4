import { expect, test } from "vitest";
import { FairQueue } from "./fair-queue";

test("one owner's many jobs do not hold up another's one", async () => {
  const queue = new FairQueue(1);
  const order: string[] = [];
  const jobs = ["a1", "a2", "a3", "b1", "c1"].map((id) =>
    queue.run(id, id[0], async () => order.push(id)),
  );
  expect(queue.load("a")).toBe(3);
  expect(queue.ahead("a1")).toBe(0);
  expect(queue.ahead("a2")).toBe(1);
  await Promise.all(jobs);
  expect(order).toEqual(["a1", "b1", "c1", "a2", "a3"]);
});

test("an owner takes one place however many are free, and a failure gives it back", async () => {
  const queue = new FairQueue(2);
  const order: string[] = [];
  let fail = () => {};
  const stuck = queue.run("a1", "a", () => new Promise((_, reject) => (fail = reject)));
  const second = queue.run("a2", "a", async () => order.push("a2"));
  await queue.run("b1", "b", async () => order.push("b1"));
  expect(order).toEqual(["b1"]);
  fail();
  await Promise.allSettled([stuck, second]);
  expect(order).toEqual(["b1", "a2"]);
  expect(queue.load("a")).toBe(0);
});
