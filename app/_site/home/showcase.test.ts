import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Report } from "@/lib/engine/report";
import { createLocalRunner } from "@/lib/runner/node/local-runner";
import { SHOWCASE_JOB } from "./showcase-job";

const FILE = join(import.meta.dirname, "showcase-report.json");

/** Time and the heap move with any change to the runtime, and say nothing about the bug. */
const told = (json: string) => ({
  ...(JSON.parse(json) as Report),
  metrics: 0,
  worst: 0,
  samples: 0,
});

test("the home page shows what the engine reports", async () => {
  const report = await (await createLocalRunner()).run(SHOWCASE_JOB);
  expect(report.findings.map(({ kind }) => kind)).toEqual(["panic"]);
  const fresh = JSON.stringify(report);
  if (process.env.RECORD) writeFileSync(FILE, fresh);
  expect(
    told(readFileSync(FILE, "utf8")),
    "Run this test with RECORD=1, and then `npm run format`",
  ).toEqual(told(fresh));
});
