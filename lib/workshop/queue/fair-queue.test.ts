import { expect, test } from "vitest";
import { FairQueue } from "./fair-queue";

test("one owner's many jobs do not hold up another's one", async () => {
  const queue = new FairQueue(1);
  const order: string[] = [];
  const jobs = ["a1", "a2", "a3", "b1", "c1"].map((id) =>
    queue.run(id[0], async () => order.push(id)),
  );
  expect(queue.load("a")).toBe(3);
  await Promise.all(jobs);
  expect(order).toEqual(["a1", "b1", "c1", "a2", "a3"]);
});

test("an owner takes one place however many are free, and a failure gives it back", async () => {
  const queue = new FairQueue(2);
  const order: string[] = [];
  let fail = () => {};
  const stuck = queue.run("a", () => new Promise((_, reject) => (fail = reject)));
  const second = queue.run("a", async () => order.push("a2"));
  await queue.run("b", async () => order.push("b1"));
  expect(order).toEqual(["b1"]);
  fail();
  await Promise.allSettled([stuck, second]);
  expect(order).toEqual(["b1", "a2"]);
  expect(queue.load("a")).toBe(0);
});

test("a regrade waits for every student who is waiting", async () => {
  const queue = new FairQueue(1);
  const order: string[] = [];
  await Promise.all([
    queue.run("a", async () => order.push("a")),
    queue.run("b", async () => order.push("regrade"), "background"),
    queue.run("c", async () => order.push("c")),
  ]);
  expect(order).toEqual(["a", "c", "regrade"]);
});
