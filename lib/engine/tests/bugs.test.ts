import { describe, expect, test } from "vitest";
import { Prover } from "../search/proof/prover";
import { casesOf, KNOWN_GAPS } from "./cases";
import { kindsOf, runProgram } from "./run";
import { loadProgram, searchAlone } from "./searching";

const schedules = 1000;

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

  // With the sampler left out, a false proof cannot be hidden by its finding the bug first.
  test("is never called proved", async () => {
    const { session } = await loadProgram(read("buggy.ts"), { schedules: 60 });
    const { exhausted, findings } = searchAlone(new Prover(), {
      session,
      plan: { run: "main", module: "main.ts" },
    });
    expect(exhausted && findings.length === 0).toBe(false);
  });

  test("gets no finding once it is fixed", async () => {
    expect((await runProgram(read("fixed.ts"))).findings).toEqual([]);
  });
});

// Each needs more than the strategies in turn.
test.for([
  ["school-timetable-rooms", "a cycle of read locks"],
  ["freezer-drawer-weights", "a reordering near a rare pattern"],
  ["cricket-score-latecomer", "a new order of timers"],
])("with default options %s is found under every seed, by %s", async ([name]) => {
  const { read } = casesOf("bugs").find((each) => each.name === name)!;
  for (let seed = 1; seed <= 8; seed++) {
    const { verdict } = await runProgram(read("buggy.ts"), { seed, failFast: true });
    expect(verdict, `seed ${seed}`).toBe("fail");
  }
});
