import { describe, expect, test } from "vitest";
import { casesOf } from "./cases";
import { kindsOf, runProgram } from "./run";

const schedules = 1000;

// Each needs four or more precise switches, and the search seldom finds it.
const KNOWN_GAPS = ["bowling-shoe-rack", "trolley-bay"];

describe.for(casesOf<{ kinds: string[] }>("bugs"))("$name", ({ name, read, expected }) => {
  const finds = KNOWN_GAPS.includes(name) ? test.fails : test;
  finds(`is found within ${schedules} schedules, and its token replays it`, async () => {
    const report = await runProgram(read("buggy.ts"), { schedules });
    const finding = report.findings.find(({ kind }) => expected.kinds.includes(kind));
    expect(finding, `found only: ${kindsOf(report)}`).toBeDefined();

    const again = await runProgram(read("buggy.ts"), { replay: finding!.replay });
    expect(again.schedules).toBe(1);
    expect(again.findings).toEqual(report.findings);
    expect(again.output).toBe(report.output);
    expect({ ...again.metrics, wallMs: 0 }).toEqual({ ...report.metrics, wallMs: 0 });
  });

  test("gets no finding once it is fixed", async () => {
    expect((await runProgram(read("fixed.ts"))).findings).toEqual([]);
  });
});
