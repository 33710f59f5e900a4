import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { snippetJob } from "../../../content/snippet";
import { runner } from "../../tests/run";

const page = readFileSync(join(import.meta.dirname, "../../../../docs/simulated-world.md"), "utf8");
const sections = page
  .split(/^## /m)
  .slice(1)
  .map((text) => ({ title: text.split("\n")[0], code: /^```ts\n([^]*?)^```/m.exec(text)?.[1] }));

test("every section but the last has an example", () => {
  expect(sections.filter(({ code }) => !code).map(({ title }) => title)).toEqual([
    "Differences from Go",
  ]);
});

test.each(sections.filter(({ code }) => code))(
  "the example in $title passes, and prints what its comments say",
  { timeout: 60_000 },
  async ({ code = "" }) => {
    const report = await runner.run(snippetJob(code, "run schedules=20")!);
    expect(report.findings).toEqual([]);
    const claimed = [...code.matchAll(/\/\/ prints (.*\n)/g)].map(([, line]) => line).join("");
    if (report.tests) expect(report.tests.map(({ status }) => status)).toEqual(["pass"]);
    else expect(report.outputs).toEqual([claimed]);
  },
);
