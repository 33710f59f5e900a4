import { expect, test } from "vitest";
import { casesOf } from "./cases";
import { kindsOf, runProgram } from "./run";

interface Expected {
  finding: string | null;
  outputs?: string[];
  message?: string;
  lines?: number[];
}

test.for(casesOf<Expected>("conformance"))("$name", async ({ read, expected }) => {
  const { finding, outputs, message = "", lines = [] } = expected;
  const hasOneOutcome = finding === null && outputs?.length === 1;
  const report = await runProgram(read("main.ts"), {
    schedules: hasOneOutcome ? 200 : 1000,
  });

  expect(kindsOf(report), report.findings[0]?.message).toEqual(finding ? [finding] : []);
  if (outputs) expect(report.outputs?.toSorted()).toEqual(outputs.toSorted());
  if (finding === null) return;
  expect(report.findings).toContainEqual(
    expect.objectContaining({
      message: expect.stringContaining(message),
      locations: expect.arrayContaining(lines.map((line) => ({ file: "main.ts", line }))),
    }),
  );
});
