import { expect, test } from "vitest";
import { optionKeys } from "./option-keys";

const keysOf = (...tasks: (number | undefined)[]) =>
  optionKeys(tasks.map((task) => ({ task, label: "" })));

test("a task keeps its own number, and other options take those that are left", () => {
  expect(keysOf(3, undefined, 1, 12)).toEqual([3, 2, 1, 4]);
});

test("past nine options, the rest have no key", () => {
  const keys = keysOf(...Array.from({ length: 10 }, () => undefined));
  expect(keys).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, undefined]);
});
