import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Job } from "../lib/engine/job";
import type { Report } from "../lib/engine/report";
import { decodeToken, encodeToken } from "../lib/engine/token";
import { createPool } from "../lib/runner/node/pool";
import { launchOptions } from "../scripts/setup/browser.js";
import { ROOT } from "../scripts/setup/root.js";
import { browserRunner } from "./support/browser-runner";
import { expect, test } from "./support/test";

// As a student's browser is: how deep a program can go depends on how V8 has compiled QuickJS.
test.use({ launchOptions: launchOptions() });

const CASES = [
  "bugs/ferry-ramp/buggy.ts",
  "bugs/spell-checker/buggy.ts",
  "bugs/thumbnail-service/buggy.ts",
  "bugs/coupon-campaign/buggy.ts",
  "conformance/unawaited-lock/main.ts",
].map((path) => readFileSync(join(ROOT, "lib", "engine", "cases", path), "utf8"));

const RANDOM_AND_HUNGRY = `import { WaitGroup } from "go/sync";
  export async function main() {
    const [wg, kept] = [new WaitGroup(), new Map()];
    for (let n = 0; n < 3; n++) wg.go(async () => {
      kept.set(n, new Array(Math.floor(Math.random() * 50_000)).fill("x"));
      console.log(n, Math.sin(Math.random()), new Date().toISOString());
    });
    await wg.wait();
  }`;

const DEEPEST = `export function main() {
    let depth = 0;
    const down = (): number => (depth++, down());
    try { down(); } finally { console.log(depth); }
  }`;

/** Fails only if the three go on in the order in which they were stopped, which no one stack allows. */
const OUT_OF_ORDER = `import { Atomic } from "go/atomic";
  import { WaitGroup } from "go/sync";
  const turns = new Atomic(0);
  function twoTurns() { const first = turns.add(1); return turns.add(1) - first; }
  const desk = { get gap() { return twoTurns(); } };
  export async function main() {
    const [wg, gaps] = [new WaitGroup(), [0, 0, 0]];
    wg.go(() => { gaps[0] = twoTurns(); });
    wg.go(() => { gaps[1] = desk.gap; });
    wg.go(() => { gaps[2] = [0].map(twoTurns)[0]; });
    await wg.wait();
    console.log(...gaps);
    if (gaps.every((gap) => gap === 3)) throw new Error("first in, first out");
  }`;

/** Each counts its calls, 10,000 deep. */
const RECURSIONS = [
  `const depth = (n: number): number => (n ? 1 + depth(n - 1) : 0);`,
  `function depth(n: number) {
    let below = -1;
    if (n) [n - 1].forEach((next) => { below = depth(next); });
    return below + 1;
  }`,
  `class Link {
    length: number;
    constructor(n: number) { this.length = n ? new Link(n - 1).length + 1 : 0; }
  }
  const depth = (n: number) => new Link(n).length;`,
  `function* down(n: number): Generator<number, number> {
    if (n) return 1 + (yield* down(n - 1));
    yield 0;
    return 0;
  }
  function depth(n: number) { const walk = down(n); walk.next(); return walk.next().value; }`,
].map((source) => `${source}\nexport function main() { console.log(depth(10_000)); }`);

const CAUGHT = DEEPEST.replace("finally", "catch");

const exact = (report: Report) =>
  JSON.parse(JSON.stringify({ ...report, metrics: { ...report.metrics, wallMs: 0 } }));

test("a token gives the same findings, output, steps and peak bytes in Chromium and in Node.js", async ({
  page,
}) => {
  test.slow();
  const inBrowser = await browserRunner(page);
  const node = createPool({ size: 1, warm: false });
  try {
    for (const source of [...CASES, RANDOM_AND_HUNGRY, DEEPEST]) {
      const job = { files: { "main.ts": source }, entry: "main.ts", schedules: 1000 };
      const found = await node.run(job);
      expect(found.verdict).toBe("fail");
      const replayed = await inBrowser({ ...job, replay: found.replay });
      expect(exact(replayed)).toEqual(exact(await node.run({ ...job, replay: found.replay })));
      expect(replayed.findings).toEqual(found.findings);
      expect(exact(await inBrowser(job))).toEqual(exact(found));
    }
  } finally {
    await node.close();
  }
});

test("so does one with tasks stopped in plain functions, or with a deep stack", async ({
  page,
}) => {
  const inBrowser = await browserRunner(page);
  const node = createPool({ size: 1, warm: false });
  const jobOf = (source: string): Job => ({ files: { "main.ts": source }, entry: "main.ts" });
  async function inBoth(source: string, replay: string | undefined) {
    const job = { ...jobOf(source), replay };
    const [here, there] = await Promise.all([node.run(job), inBrowser(job)]);
    expect(exact(there), source).toEqual(exact(here));
    return here;
  }
  try {
    const found = await node.run({ ...jobOf(OUT_OF_ORDER), schedules: 5000 });
    expect(await inBoth(OUT_OF_ORDER, found.replay)).toMatchObject({
      output: "3 3 3\n",
      findings: [{ kind: "panic" }],
    });

    const plain = { ...decodeToken(found.replay!), deviations: [] };
    for (const source of RECURSIONS) {
      const report = await inBoth(source, encodeToken(plain));
      expect(report, source).toMatchObject({ verdict: "pass", output: "10000\n" });
    }
    const caught = await inBoth(CAUGHT, encodeToken(plain));
    expect(caught.verdict).toBe("pass");
    expect(Number(caught.output)).toBeGreaterThan(10_000);

    const old = await inBoth(
      DEEPEST,
      encodeToken({ ...plain, mode: { ...plain.mode, version: 1 } }),
    );
    expect(old.verdict).toBe("fail");
    expect(Number(old.output), "a v1 token keeps its one stack").toBeLessThan(10_000);
  } finally {
    await node.close();
  }
});
