import { expect, test } from "vitest";
import { snippetJob } from "./snippet";

const TESTS = `import { test } from "go/testing";`;

test("a snippet of tests takes cover, bench and fuzz", () => {
  expect(snippetJob(TESTS, "run cover bench fuzz=^a=b$")).toEqual({
    files: { "main.test.ts": TESTS },
    cover: true,
    covered: ["main.test.ts"],
    bench: ".",
    fuzz: "^a=b$",
  });
});

test("a program does not", () => {
  expect(() => snippetJob("export function main() {}", "run bench")).toThrow("snippet of tests");
});
