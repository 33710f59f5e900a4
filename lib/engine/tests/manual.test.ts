import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runner } from "./run";

const manual = readFileSync(join(import.meta.dirname, "../../../docs/testing.md"), "utf8");
const examples = [...manual.matchAll(/^## (.*)\n[^#]*?^```ts\n([^]*?)^```/gm)].map(
  ([, section, code]) => ({ section, code }),
);

test("every section of the testing manual has an example", () => {
  expect(examples.map(({ section }) => `## ${section}`)).toEqual(manual.match(/^## .*/gm));
});

test("the example of the page on scenarios passes, and fails as shown with a limit of ten", async () => {
  const page = readFileSync(join(import.meta.dirname, "../../../docs/scenarios.md"), "utf8");
  const [, code] = /^```ts\n([^]*?)^```/m.exec(page)!;
  const findingsOf = async (source) =>
    (await runner.run({ files: { "a.test.ts": source } })).findings;
  expect(await findingsOf(code)).toEqual([]);
  const limited = code.replace(
    "for (const poll of polls) all.go(poll);",
    "for (const [at, poll] of polls.entries()) { if (at === 10) await all.wait(); all.go(poll); }",
  );
  const [{ message }] = await findingsOf(limited);
  expect(page).toContain(message);
});

test.for(examples)("the example of $section passes", async ({ code }) => {
  const [unnamed, ...named] = code.split(/^\/\/ (\S+\.ts)\n/m);
  const parts = named.flatMap((part, at) => (at % 2 === 0 ? [[part, named[at + 1]]] : []));
  const files = unnamed ? { "manual.test.ts": unnamed } : Object.fromEntries(parts);
  const report = await runner.run({
    files,
    update: true,
    cover: true,
    bench: ".",
    fuzz: ".",
    fuzzRuns: 200,
  });
  expect(report.findings).toEqual([]);
  expect(report.tests?.[0].status).toBe("pass");
});
