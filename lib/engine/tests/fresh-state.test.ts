// A job's tests can be shared out only because none of them depends on what its sandbox did before.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { expect, test } from "vitest";
import { packageRoot } from "../../runner/node/paths";
import { sandboxAssets } from "../../runner/node/wasm";
import { withoutWallTimes } from "../../runner/without-wall-times";
import { createCompiler } from "../compile/compiler";
import type { Program } from "../compile/program";
import { Engine } from "../engine";
import type { Chosen } from "../testing/listing";
import { PRELUDE } from "./run";

const SOURCE = `${PRELUDE}
  test("allocates", async () => {
    const [wg, kept] = [new WaitGroup(), new Map()];
    for (let n = 0; n < 3; n++) wg.go(() => { kept.set({}, "x".repeat(Math.random() * 9000)); });
    await wg.wait();
  });
  test("is large", (t) => t.log(new Array(6_000_000).fill(1).length));
  test("is deep", () => { const down = (): number => down() + 1; down(); });
  test("stops many tasks in place", async () => {
    const [wg, gate] = [new WaitGroup(), new Atomic(0)];
    for (let n = 0; n < 400; n++) wg.go(() => { gate.add(1); [0].map(() => { while (gate.load() < 400); }); });
    await wg.wait();
  });
  test("runs out of memory", () => { for (const kept = []; ; ) kept.push(new Uint8Array(1e7)); });
  test("makes cycles", (t) => {
    for (let n = 0; n < 20_000; n++) { const self: any = { n }; self.self = self; }
    t.equal({ a: [1] }, { a: [2] });
  });`;

const OPTIONS = { schedules: 3, cover: true };

async function compiled(): Promise<Program> {
  const compilation = await createCompiler(transform)({
    files: { "a.test.ts": SOURCE },
    ...OPTIONS,
  });
  if ("findings" in compilation) throw new Error(compilation.findings[0].message);
  return compilation.program;
}

async function testsOf(program: Program): Promise<Chosen[]> {
  let tests: Chosen[] = [];
  await new Engine(sandboxAssets()).shareTests(program, OPTIONS, {
    afterMs: 0,
    onStanding: (standing) => (tests = standing.tests ?? tests),
    shouldPause: () => true,
  });
  return tests;
}

async function outcomeOn(engine: Engine, program: Program, chosen: Chosen): Promise<string> {
  const outcome = await engine.exploreTest(program, OPTIONS, chosen, () => false);
  return withoutWallTimes(outcome);
}

test("an outcome is the same after any other tests, even ones that were broken off", async () => {
  const program = await compiled();
  const tests = await testsOf(program);
  expect(tests).toHaveLength(6);
  const fresh: string[] = [];
  for (const each of tests) fresh.push(await outcomeOn(new Engine(sandboxAssets()), program, each));

  // Within one job, where a sandbox is kept however much it has grown.
  const together: string[] = [];
  await new Engine(sandboxAssets()).shareTests(program, OPTIONS, {
    afterMs: 0,
    onStanding({ outcomes }) {
      for (const [at, outcome] of outcomes) together[at] = withoutWallTimes(outcome);
    },
    shouldPause: () => false,
  });
  expect(together).toEqual(fresh.slice(0, together.length));
  expect(together.length).toBeGreaterThanOrEqual(5);

  const used = new Engine(sandboxAssets());
  for (const [at, each] of [...tests.entries()].reverse()) {
    let ticks = 0;
    expect(await used.exploreTest(program, OPTIONS, tests[3], () => ++ticks > 2)).toBeUndefined();
    expect(await outcomeOn(used, program, each), each.name).toBe(fresh[at]);
  }
});

test("the runtime's bytecode, which Node.js loads, runs as its source does in a browser", async () => {
  const program = await compiled();
  const runtime = readFileSync(join(packageRoot(), "dist", "runtime.js"), "utf8");
  const [fromBytecode, fromSource] = [sandboxAssets(), { ...sandboxAssets(), runtime }].map(
    async (assets) => withoutWallTimes(await new Engine(assets).execute(program, OPTIONS)),
  );
  expect(await fromBytecode).toBe(await fromSource);
});
