import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeMockClass } from "../../mock-class";
import { typeFaults } from "../../../authoring/check/type-check";
import { runner } from "../../tests/run";

const manual = readFileSync(
  join(import.meta.dirname, "../../../../docs/assertions-and-mocks.md"),
  "utf8",
);

/** A `text` block after an example is the failure that it reports. */
const sections = manual
  .split(/^## /m)
  .slice(1)
  .map((section) => ({
    title: section.split("\n")[0],
    code: /^```ts\n([^]*?)^```/m.exec(section)?.[1] ?? "",
    failure: /^```text\n([^]*?)\n```/m.exec(section)?.[1],
  }));

test.each(sections)(
  "the example under $title does what the page says",
  async ({ code, failure }) => {
    const report = await runner.run({ files: { "main.test.ts": code }, schedules: 30 });
    expect(report.findings.map(({ message }) => message)).toEqual(failure ? [failure] : []);
    expect(report.tests?.[0].status).toBe(failure ? "fail" : "pass");
  },
);

test("the examples type-check", async () => {
  expect(
    await typeFaults(Object.fromEntries(sections.map(({ code }, at) => [`${at}.ts`, code]))),
  ).toEqual([]);
});

test("the mock class shown is the one that would be written", () => {
  const { code } = sections.find(({ title }) => title === "Mock classes")!;
  const source = code.slice(0, code.indexOf("class Mock"));
  const result = writeMockClass({ "a.ts": source }, "a.ts", source.indexOf("interface"));
  expect(code).toContain(result.ok ? result.text : result.reason);
});
