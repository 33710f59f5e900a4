import { describe, expect, test } from "vitest";
import { decodeToken } from "../token";
import { casesOf } from "./cases";
import { kindsOf, linesOf, runMain, runProgram, runner } from "./run";

const INCREMENTS = (body: string) => `
  let n = 0;
  const wg = new WaitGroup();
  for (const _ of [1, 2]) wg.go(${body});
  await wg.wait();
  console.log(n);`;

describe("two tasks doing n++", () => {
  test.for(["async () => { n++; }", "async () => { n = n + 1; }", "() => { n += 1; }"])(
    "lose an update: %s",
    async (body) => {
      const report = await runMain(INCREMENTS(body), { race: false });
      expect(report.findings).toEqual([]);
      expect(report.outputs?.toSorted()).toEqual(["1\n", "2\n"]);
      expect(report.outputCounts?.reduce((a, b) => a + b)).toBe(report.schedules);
    },
  );

  test("are a race, shown in a schedule where it does harm", async () => {
    const report = await runMain(INCREMENTS("async () => { n++; }"));
    expect(report).toMatchObject({ output: "1\n", findings: [{ kind: "race" }] });
  });
});

test("a check and an act in a plain function can be torn apart too", async () => {
  const report = await runMain(`
    const [seats, wg] = [new Atomic(1), new WaitGroup()];
    function book() { if (seats.load() > 0) seats.add(-1); }
    wg.go(() => { book(); });
    wg.go(() => { book(); });
    await wg.wait();
    console.log(seats.load());`);
  expect(report.outputs?.toSorted()).toEqual(["-1\n", "0\n"]);
});

test("exploration stops when no schedule is left", async () => {
  expect(await runMain("await sleep(1);")).toMatchObject({ schedules: 1, exhausted: true });
  const small = await runMain(`go(() => console.log("a")); console.log("b");`);
  expect(small.exhausted).toBe(true);
  expect(small.schedules).toBeLessThan(20);
});

test("Math.random differs between schedules and seeds, and repeats with its token", async () => {
  const body = `const n = Math.random(); console.log(n); if (n < 0.05) throw new Error("unlucky");`;
  const [report, other] = [await runMain(body), await runMain(body, { seed: 2 })];
  expect(kindsOf(report)).toEqual(["panic"]);
  expect(other.output).not.toBe(report.output);
  expect((await runMain(body)).output).toBe(report.output);
  expect((await runMain(body, { replay: report.replay })).output).toBe(report.output);
});

test("a timeout beats quick work only with early timers", async () => {
  const body = `
    const result = chan<number>();
    go(() => result.send(1));
    await select({ result, late: after(1000) });`;
  expect((await runMain(body)).findings).toEqual([]);
  const report = await runMain(body, { earlyTimers: true });
  expect(kindsOf(report)).toEqual(["leak"]);
  expect((await runMain(body, { replay: report.replay })).findings).toEqual(report.findings);
});

test.for([
  [
    "a timeout beside a task",
    "go(() => c.send(1)); await select({ c, late: after(9) });",
    {},
    true,
  ],
  [
    "the same, with early timers",
    "go(() => c.send(1)); await select({ c, late: after(9) });",
    { earlyTimers: true },
    undefined,
  ],
  ["a raced sleep", "go(() => c.send(1)); await Promise.race([sleep(9), c.recv()]);", {}, true],
  ["a timer that is stopped", "afterFunc(9, () => {}).stop();", {}, true],
  [
    "a sleeper that closes",
    "const d = chan(); go(() => c.send(1)); go(async () => { await sleep(9); d.close(); }); await select({ c, d });",
    {},
    true,
  ],
  [
    "a sleeper that sends",
    "const d = chan(1); go(async () => { await sleep(9); await d.send(1); }); go(() => c.send(1)); await gosched(); await select({ c, d });",
    {},
    true,
  ],
  [
    "a sleep before its own select",
    "go(() => c.send(1)); await sleep(9); await select({ c, d: chan() });",
    {},
    undefined,
  ],
  ["only sleeps", "go(() => c.send(1)); await sleep(9);", {}, undefined],
  ["one task", "await new Promise((resolve) => setTimeout(resolve, 9));", {}, undefined],
] as const)("a pass says when early timers were not tried: %s", async ([, body, options, says]) => {
  const report = await runMain(`const c = chan(1); ${body}`, options);
  expect([report.verdict, report.earlyTimersUntried]).toEqual(["pass", says]);
});

test("a task that spins lets the clock move for the sleeper that it waits for", async () => {
  const report = await runMain(
    `
    const done = new Atomic(false);
    go(async () => { await sleep(50); done.store(true); });
    while (!done.load()) {}
    console.log(now());`,
    { schedules: 20 },
  );
  expect(report).toMatchObject({ findings: [], outputs: ["50\n"] });
});

test("a failing schedule is shrunk to a few switches", async () => {
  for (const name of ["ferry-ramp", "coupon-campaign", "library-loans", "parcel-tariff"]) {
    const { read } = casesOf("bugs").find((each) => each.name === name)!;
    const { replay } = await runProgram(read("buggy.ts"), { schedules: 1000 });
    expect(decodeToken(replay!).deviations.length, name).toBeLessThanOrEqual(3);
    expect(replay!.length, name).toBeLessThan(20);
  }
});

describe("explanations", () => {
  test("a race has both stacks, across awaits, and where each task was started", async () => {
    const { findings } = await runMain(`const account = { balance: 0 };
      async function deposit() { await sleep(1); account.balance = 1; }
      function peek() { return account.balance; }
      go(async function payer() {
        await deposit(); }, "payer");
      go(async function auditor() {
        await sleep(5); peek(); });`);
    const [write, read, ...starts] = findings[0].notes!;
    expect(findings[0].message).toContain("`account.balance`");
    expect(write.text).toBe("task 2 (payer) writes `account.balance`");
    expect(write.stack).toMatchObject([
      { name: "deposit", line: 2 },
      { name: "payer", line: 5 },
    ]);
    expect(read.stack).toMatchObject([
      { name: "peek", line: 3 },
      { name: "auditor", line: 7 },
    ]);
    expect(starts.map(({ location }) => location?.line)).toEqual([4, 6]);
    expect(findings[0].story?.steps.filter(({ culprit }) => culprit)).toMatchObject([
      { task: 2, virtualMs: 1, location: { line: 2 } },
      { task: 3, virtualMs: 5, location: { line: 3 } },
    ]);
  });

  test("growing an array is named as a race on its length", async () => {
    const report = await runMain(
      "const results = []; for (const n of [0, 1]) go(() => { results[n] = n; });",
    );
    expect(report.findings[0].message).toMatch(/^Data race on `results.length`.*grows an array/);
  });

  test("a deadlock has its cycle, its dump and its story", async () => {
    const report =
      await runMain(`const [pen, paper, wg] = [new Mutex(), new Mutex(), new WaitGroup()];
      wg.go(async () => { await pen.lock();
        await paper.lock(); paper.unlock(); pen.unlock(); });
      wg.go(async () => { await paper.lock();
        await pen.lock(); pen.unlock(); paper.unlock(); });
      await wg.wait();`);
    const [{ message, dump, story }] = report.findings;
    expect(message).toContain(
      "Task 2 waits to lock `paper` at line 3, but task 3 holds it; task 3 waits to lock `pen` at line 5, but task 2 holds it.",
    );
    expect(linesOf(report)).toEqual([2, 3, 4, 5, 6]);
    expect(dump).toContain(
      "goroutine 2 [sync.Mutex.Lock]:\nmain.func1()\n\tmain.ts:3\ncreated by main in goroutine 1\n\tmain.ts:2\n",
    );
    expect(story?.steps.filter(({ text }) => text.includes("loses its turn"))).toHaveLength(1);
  });

  test("findings name the file that they are in", async () => {
    const files = {
      "main.ts": `import { go } from "go";\nimport { count, bump } from "./lib";\nexport function main() { go(bump);\nconsole.log(count); }`,
      "lib/index.ts": `export * from "../counter.js";`,
      "counter.ts": "export let count = 0;\n\nexport function bump() { count++; }",
    };
    const { findings } = await runner.run({ files, entry: "main.ts" });
    expect(findings[0].locations).toEqual(
      expect.arrayContaining([
        { file: "main.ts", line: 4 },
        { file: "counter.ts", line: 3 },
      ]),
    );
  });
});
