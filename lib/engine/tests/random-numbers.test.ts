import { expect, test } from "vitest";
import { decodeToken } from "../token";
import { kindsOf, runMain, runner } from "./run";

const SEEDS = [1, 2, 3, 4, 5];

// By chance alone, each would take thousands of schedules.
test.for([
  [
    "a delay that ends at one instant",
    `await new Promise((resolve) => { setTimeout(resolve, 31_415); setTimeout(resolve, Math.random() * 60_000); });
    if (now() === 31_414) throw new Error("just before");`,
  ],
  [
    "delays that are drawn ahead, and then overlap in what follows them",
    `let inside = 0;
    const delays = [1, 2].map(() => 500 + Math.round(Math.random() * 50_000));
    await Promise.all(delays.map(async (delay) => {
      await sleep(delay);
      if (++inside > 1) throw new Error("both");
      await sleep(2);
      inside--;
    }));`,
  ],
  [
    "the delays of two tasks",
    `const [inside, all] = [new Atomic(0), new WaitGroup()];
    for (const range of [20_000, 30_000]) all.go(async () => {
      await sleep(Math.floor(Math.random() * range));
      if (inside.add(1) > 1) throw new Error("both");
      inside.add(-1);
    });
    await all.wait();`,
  ],
  [
    "two rare faults in a row",
    `if (Math.random() < 0.02 && Math.random() < 0.02) throw new Error("twice");`,
  ],
])("exploration finds %s, and the token replays it", async ([, body]) => {
  for (const seed of SEEDS) {
    const report = await runMain(body, { seed });
    expect(kindsOf(report), `seed ${seed}`).toEqual(["panic"]);
    expect((await runMain(body, { replay: report.replay })).findings).toEqual(report.findings);
  }
});

test("the tools see the same forced numbers", async () => {
  const source = `export function main() { const n = Math.random(); console.log(n); if (n < 0.002) throw 1; }`;
  const job = { files: { "main.ts": source }, entry: "main.ts" };
  const { replay } = await runner.run(job);
  expect(decodeToken(replay).forcedDraws).toHaveLength(1);
  const { returned } = await runner.inspect({ ...job, replay }, { view: "timeline" });
  expect(returned).toBeUndefined();
});

test.for([
  ["identifiers differ", "new Set(draws(8, () => Math.random().toString(36))).size === 8"],
  [
    "identifiers differ in a few digits",
    "new Set(draws(3, () => Math.floor(Math.random() * 1e9))).size === 3",
  ],
  [
    "three rare faults do not come in a row",
    "draws(3, () => Math.random() < 0.01).includes(false)",
  ],
  [
    "two jitters over an hour differ",
    "new Set(await Promise.all(draws(2, () => sleep(Math.floor(Math.random() * 3.6e6)).then(now)))).size === 2",
  ],
  ["faults end", "draws(12, () => Math.random() < 0.1).includes(false)"],
  [
    "an average is near the middle",
    "Math.abs(draws(200, Math.random).reduce((a, b) => a + b) - 100) < 25",
  ],
  ["a number is neither end of the range", "draws(4, Math.random).every((n) => n > 0 && n < 1)"],
  [
    "jitter spreads calls out",
    "new Set(await Promise.all(draws(12, () => sleep(Math.floor(Math.random() * 1e4)).then(now)))).size > 5",
  ],
])("code may rely on what is nearly certain: %s", async ([, holds]) => {
  const body = `const draws = (length, draw) => Array.from({ length }, () => draw());
    if (!(${holds})) throw new Error("unlucky");`;
  for (const seed of SEEDS) expect((await runMain(body, { seed })).findings).toEqual([]);
});
