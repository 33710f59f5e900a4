import { expect, test } from "vitest";
import { Narrator } from "../explain/story/narrator";
import type { ScheduleRun } from "../schedule/run";
import { casesOf } from "./cases";
import { loadProgram } from "./searching";

/** They measure the stack or run for millions of steps, and so are never told with values. */
const LEFT_OUT = /stack-overflow|recursion-depth|limit-is-uncatchable|flood-fill/;
const MAX_STEPS = 100_000;

function outline(run: ScheduleRun): object {
  const { output, decisions, metrics, findings } = run;
  const figures = { ...metrics, peakBytes: 0 };
  return {
    output,
    decisions,
    figures,
    token: run.token(0),
    kinds: findings.map(({ kind }) => kind),
  };
}

test.for(casesOf("conformance").filter(({ name }) => !LEFT_OUT.test(name)))(
  "$name runs the same when it is narrated",
  async ({ read }) => {
    const { session, loaded } = await loadProgram(read("main.ts"));
    const setup = {
      mode: { ...session.mode, fineGrained: true },
      randomSeed: 1,
      policy: ({ index, count, usual }: { index: number; count: number; usual: number }) =>
        index % 3 === 1 && index < 100 ? (usual + 1) % count : usual,
    };
    const plain = loaded.run(setup);
    const narrator = new Narrator(MAX_STEPS);
    const narrated = loaded.narrating?.(() => loaded.run(narrator.setUp(setup))) as ScheduleRun;
    if (plain.metrics.steps <= MAX_STEPS) expect(outline(narrated)).toEqual(outline(plain));
    expect(loaded.run(setup).metrics).toEqual(plain.metrics);
  },
);
