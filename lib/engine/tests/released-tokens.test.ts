// Tokens that releases have printed, with their programs and what they replayed. Never change one.
import { expect, test } from "vitest";
import type { Job } from "../job";
import released from "./released-tokens.json";
import { runner } from "./run";

test.for(released)("$name replays as it did", async ({ job, run }) => {
  const { findings, output, metrics } = await runner.run(job as unknown as Job);
  const found = findings.map(({ kind, locations }) => ({
    kind,
    lines: locations.map(({ line }) => line),
  }));
  expect({ found, output, virtualMs: metrics.virtualMs }).toEqual(run);
});
