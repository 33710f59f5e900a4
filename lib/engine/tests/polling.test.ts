import { expect, test } from "vitest";
import { explainPolling } from "../explain/polling";
import { LIMITS } from "../limits";
import type { Finding } from "../report";
import { plainPolicy } from "../schedule/policies";
import { runMain } from "./run";
import { loadMain } from "./searching";

const SET_UP = `const [flag, mu, ch] = [new Atomic(false), new Mutex(), chan(1)]; let done = false; \
const delay = (ms) => new Promise((resolve) => setTimeout(resolve, ms));`;
const LATER = `go(async () => { await sleep(15_000); flag.store(true); await ch.send(1); \
await mu.lock(); done = true; mu.unlock(); });`;

/** The loop is on line 2. */
async function judge(before: string, loop: string): Promise<Finding | undefined> {
  const { session, loaded } = await loadMain(`${SET_UP}${before}\n${loop}`);
  const shown = loaded.run({ mode: session.mode, randomSeed: 0, policy: plainPolicy });
  expect(shown.findings).toEqual([]);
  expect(shown.metrics.steps).toBeGreaterThan(LIMITS.stepsPerSchedule);
  return explainPolling(loaded, shown);
}

test.for([
  ["an atomic", "while (!flag.load()) await sleep(1);"],
  ["and counts its tries", "for (let tries = 0; !flag.load(); tries++) await sleep(1);"],
  [
    "under a lock",
    "for (;;) { await mu.lock(); const seen = done; mu.unlock(); if (seen) break; await sleep(1); }",
  ],
  ["a select", 'while ((await select({ ch, default: true })).case === "default") await sleep(1);'],
  ["on a ticker", "const t = new Ticker(1); while (!flag.load()) await t.c.recv(); t.stop();"],
  ["the clock", "while (now() < 15_000) await sleep(1);"],
])("a loop that polls %s is named", async ([, loop]) => {
  expect(await judge(LATER, loop)).toMatchObject({
    kind: "limit",
    message: expect.stringMatching(/^Polling: the loop at line 2 .* receive from a channel/),
    locations: [{ file: "main.ts", line: 2 }],
  });
});

test("in one event loop the cure is a promise", async () => {
  const finding = await judge(
    "setTimeout(() => { done = true; }, 15_000);",
    "while (!done) await delay(1);",
  );
  expect(finding?.message).toMatch(/line 2 .*await a promise/);
});

test.for([
  ["computes", "let sum = 0; for (let n = 0; n < 200_000; n++) sum += n;"],
  [
    "computes and checks a flag",
    "let sum = 0; for (let n = 0; n < 40_000 && !flag.load(); n++) sum += n;",
  ],
  ["paces its work", "const out = []; while (!flag.load()) { out.push(now()); await sleep(1); }"],
  [
    "serves a channel",
    "const c = chan(); go(async () => { for (let n = 0; n < 9000; n++) await c.send(0); c.close(); }); while ((await c.recvOk())[1]);",
  ],
  [
    "polls, beside too much other work",
    "for (let n = 0; n < 400_000; n++); while (!flag.load()) await sleep(100);",
  ],
])("a loop that %s is not", async ([, loop]) => {
  expect(await judge(LATER, loop)).toBeUndefined();
});

test.for([
  ["sleeps", "while (!flag.load())\nawait sleep(1);"],
  ["counts its tries", "for (let tries = 0; !flag.load(); tries++) await delay(1);"],
])("a poll that %s until the steps run out is named", async ([, loop]) => {
  const { findings } = await runMain(`${SET_UP}\n${loop}`);
  expect(findings[0]).toMatchObject({
    kind: "timeout",
    message: expect.stringMatching(/^Polling: the loop at line 2 .* all 10,000,000 steps/),
    locations: [{ file: "main.ts", line: 2 }],
  });
});

test("a poll is not blamed for the work that follows it", async () => {
  const body = "while (now() < 8000) await sleep(1);\nfor (let n = 0; n < 1e9; n++);";
  const { findings } = await runMain(body);
  expect(findings[0].message).toContain("still working");
  expect(findings[0].locations[0].line).toBe(2);
});
