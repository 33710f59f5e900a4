import { expect, test } from "vitest";
import { needsTestOptions } from "./test-needs";

const PLAIN = 'test("a", () => {});\ntest("b", () => {});';

test.each([
  [PLAIN, {}, false],
  [PLAIN, { run: "a" }, true],
  [PLAIN, { cover: true }, true],
  ['benchmark("a", () => {});', {}, true],
  ['fuzz("a", { types: ["int"] }, () => {});', {}, true],
  ['test("a", (t) => short() && t.skip());', {}, true],
])("%j with %j: %s", (source, settings, expected) => {
  expect(needsTestOptions({ "a.test.ts": source }, settings)).toBe(expected);
});
