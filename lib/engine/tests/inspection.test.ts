import { describe, expect, test } from "vitest";
import { topFunctions } from "../formats/costs";
import type { Job } from "../job";
import type { DebugRequest, DebugView } from "../views/debugger";
import { casesOf, KNOWN_GAPS } from "./cases";
import { PRELUDE, runner } from "./run";

function jobOf(body: string, more: Partial<Job> = {}): Job {
  return {
    files: { "main.ts": `${PRELUDE}export async function main() {${body}\n}` },
    entry: "main.ts",
    ...more,
  };
}

const COUNTER = `let n = 0;
  const wg = new WaitGroup();
  for (const _ of [1, 2]) wg.go(async () => {
    n++;
  });
  await wg.wait();
  console.log(n);`;

test("every view follows exactly the schedule that failed", async () => {
  for (const { name, read } of casesOf("bugs").filter((_, at) => at % 5 === 0)) {
    if (KNOWN_GAPS.includes(name)) continue;
    const source = { files: { "main.ts": read("buggy.ts") }, entry: "main.ts" };
    const report = await runner.run({ ...source, schedules: 1000 });
    // The debugger stops long before the steps run out.
    if (report.findings[0].kind === "timeout") continue;
    const job = { ...source, replay: report.replay };
    const end = await runner.inspect(job, { view: "debug", position: Infinity });
    expect(
      end.findings.map(({ message }) => message),
      name,
    ).toEqual(report.findings.map(({ message }) => message));
    const { cpu } = await runner.inspect(job, { view: "profiles" });
    const steps = [
      end.steps,
      (await runner.inspect(job, { view: "timeline" })).end.step,
      cpu.samples.reduce((sum, { values }) => sum + values[0], 0),
    ];
    expect(steps, name).toEqual(steps.map(() => report.metrics.steps));
  }
});

describe("the timeline", () => {
  test("has each task's states, and arrows for starts and hand-offs", async () => {
    const timeline = await runner.inspect(
      jobOf(`const [box, mu] = [chan<number>(), new Mutex()];
      await mu.lock();
      go(async () => { await sleep(10); await box.send(1);
        await mu.lock(); }, "worker");
      await box.recv();
      await sleep(5); mu.unlock();`),
      { view: "timeline" },
    );
    const [main, worker] = timeline.lanes;
    expect(main.spans.find(({ state }) => state === "blocked")).toMatchObject({
      text: "waits to receive from `box`",
      location: { line: 5 },
      from: { virtualMs: 0 },
      to: { virtualMs: 10 },
    });
    expect(worker).toMatchObject({ name: "task 2 (worker)", startedAt: { line: 3 } });
    expect(worker.spans.filter(({ reason }) => reason).map(({ reason }) => reason)).toEqual([
      "sleep",
      "sync.Mutex.Lock",
    ]);
    worker.spans.slice(1).forEach(({ from }, at) => expect(from).toEqual(worker.spans[at].to));
    expect(timeline.arrows.map(({ kind, from, to }) => [kind, from.task, to.task])).toEqual([
      ["start", 1, 2],
      ["channel", 2, 1],
      ["lock", 1, 2],
    ]);
  });

  test("marks both accesses of a race", async () => {
    const { marks } = await runner.inspect(jobOf(COUNTER), { view: "timeline" });
    expect(marks.filter(({ kind }) => kind === "race")).toMatchObject([
      { task: 2, race: 0, location: { line: 4 } },
      { task: 3, race: 0 },
    ]);
  });

  const traced = `import * as trace from "go/trace"; import { background } from "go/context"; import { sleep } from "go/time";
    export async function main() {
      const [ctx, end] = trace.newTask(background(), "order");
      await trace.withRegion(ctx, "pack", () => sleep(20));
      trace.log(ctx, "step", "packed");
      end();
    }`;

  test("has user tasks, regions and logs", async () => {
    const { regions, marks } = await runner.inspect(
      { files: { "main.ts": traced }, entry: "main.ts" },
      { view: "timeline" },
    );
    expect(regions).toMatchObject([
      { kind: "task", name: "order" },
      { kind: "region", name: "pack", partOf: "order", to: { virtualMs: 20 } },
    ]);
    expect(marks).toContainEqual(
      expect.objectContaining({
        kind: "log",
        text: "step: packed",
        location: { file: "main.ts", line: 5 },
      }),
    );
  });

  test("of a hidden test has nothing of its source, and is its only view", async () => {
    const test = `${PRELUDE} import { main } from "./main"; test("t", async () => { const zanzibar = chan(); await main(); await select({ zanzibar, default: true }); await zanzibar.recv(); });`;
    const job = {
      files: { "main.ts": traced, "secret.test.ts": test },
      hidden: ["secret.test.ts"],
    };
    const timeline = await runner.inspect(job, { view: "timeline" });
    expect(timeline.marks.at(-1)).toMatchObject({ kind: "failure" });
    expect(JSON.stringify(timeline)).not.toMatch(/zanzibar|secret|packed/);
    await expect(runner.inspect(job, { view: "debug", position: 0 })).rejects.toThrow(
      "only its timeline",
    );
  });
});

describe("the debugger", () => {
  const job = jobOf(`class Till { #cash = 0; take(amount: number) {
        this.#cash += amount;
        return this.#cash; } }
    const till = new Till();
    let total = 0;
    for (let sale = 1; sale <= 5; sale++) {
      total = till.take(sale);
    }
    console.log(total);`);
  const ask = (request: Partial<DebugRequest>, of = job) =>
    runner.inspect(of, { view: "debug", position: 0, ...request });
  const values = ({ variables }: DebugView) =>
    Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  const atSale = (sale: number) =>
    ask({
      move: "continue",
      breakpoints: [{ file: "main.ts", line: 7, condition: `sale === ${sale}` }],
    });

  test("stops at a conditional breakpoint, and steps back to the old value", async () => {
    const hit = await atSale(4);
    expect([hit.next?.line, values(hit).sale, values(hit).total]).toEqual([7, "4", "6"]);
    const over = await ask({ position: hit.position, move: "over" });
    expect(values(over).total).toBe("10");
    const back = await ask({ position: over.position, move: "over", backwards: true });
    expect([back.position, values(back).total]).toEqual([hit.position, "6"]);
  });

  test("steps into and out, with the stack, private fields and watches", async () => {
    const { position } = await atSale(3);
    const inside = await ask({
      position,
      move: "into",
      watches: ["this.#cash + amount", "[1, 2].map((n) => n * amount)", "nope", "1 +"],
    });
    expect(inside.tasks[0].stack).toMatchObject([
      { name: "Till.take", line: 2 },
      { name: "main", line: 7 },
    ]);
    expect(inside.variables.find(({ name }) => name === "this")?.children).toMatchObject([
      { name: "#cash", value: "3", expression: "this.#cash" },
    ]);
    expect(inside.watches).toMatchObject([
      { value: "6" },
      { value: "[ 3, 6 ]" },
      { failed: true },
      { failed: true },
    ]);
    expect(
      values(await ask({ position: inside.position, focus: { task: 1, frame: 1 } })).sale,
    ).toBe("3");
    expect((await ask({ position: inside.position, move: "out" })).next?.line).toBe(6);
    expect((await ask({ position: inside.position, move: "out", backwards: true })).position).toBe(
      position,
    );
  });

  test("runs on from a changed value, and refuses to change a constant", async () => {
    const { position } = await atSale(5);
    const edit = { position, task: 1, frame: 0, target: "till.#cash", value: "100" };
    expect(await ask({ position, move: "continue", edits: [edit] })).toMatchObject({
      ended: true,
      output: "105\n",
      problems: [],
    });
    expect((await ask({ position, edits: [{ ...edit, target: "till" }] })).problems[0]).toContain(
      "can be changed",
    );
  });

  test("shows every task and primitive at a deadlock", async () => {
    const stuck = jobOf(`const [jobs, mu] = [chan<number>(1), new Mutex()];
      async function work(id: number) { await mu.lock(); await jobs.send(id); await jobs.send(id); }
      go(() => work(7));
      await sleep(1); await mu.lock();`);
    const view = await ask({ move: "failure" }, stuck);
    expect(view).toMatchObject({ ended: true, findings: [{ kind: "deadlock" }] });
    expect(view.tasks).toMatchObject([
      { waitingFor: "waits to lock `mu`" },
      { waitingFor: "waits to send on `jobs`", stack: [{ name: "work" }] },
    ]);
    expect(view.primitives).toEqual([
      { kind: "chan", name: "jobs", state: "1 of 1: [ 7 ]", waiting: [2] },
      { kind: "Mutex", name: "mu", state: "locked by task 2", waiting: [1] },
    ]);
    expect(
      values(await ask({ position: view.position, focus: { task: 2, frame: 0 } }, stuck)).id,
    ).toBe("7");
  });

  test("goes to the statement that panics", async () => {
    const view = await ask(
      { move: "failure" },
      jobOf(
        `for (const n of [1, 0]) {\ntry { if (n === 0) null.x; }\nfinally { console.log(n); } }`,
      ),
    );
    expect([view.next?.line, values(view).n, view.ended]).toEqual([2, "0", false]);
  });

  test("goes to the finding that is asked for", async () => {
    const twice = jobOf(
      "let [a, b] = [0, 0];\ngo(() => a++);\ngo(() => b++);\nawait sleep(1); a++;\nb++;",
    );
    const { findings } = await ask({ position: Infinity }, twice);
    const lines = [];
    for (const { message } of findings)
      lines.push((await ask({ move: "failure", finding: message }, twice)).next?.line);
    expect(lines).toEqual([4, 5]);
  });

  test("a condition that looks at a primitive does not change the schedule", async () => {
    const racing = jobOf(
      `const [n, wg] = [new Atomic(0), new WaitGroup()];\nfor (const _ of [1, 2]) wg.go(async () => { const old = n.load();\nn.store(old + 1); });\nawait wg.wait(); if (n.load() !== 2) throw new Error("lost");`,
    );
    const { replay, metrics } = await runner.run(racing);
    const view = await ask(
      { move: "continue", breakpoints: [{ file: "main.ts", line: 3, condition: "n.load() > 5" }] },
      { ...racing, replay },
    );
    expect(view).toMatchObject({
      ended: true,
      steps: metrics.steps,
      findings: [{ message: "panic: lost" }],
    });
  });
});

test("being the scheduler can lose an update, and the token replays the choices", async () => {
  const job = jobOf(COUNTER);
  const choices: number[] = [];
  let view = await runner.inspect(job, { view: "scheduler", choices });
  const pick = async (task: number) => {
    choices.push(
      Math.max(
        view.options.findIndex((option) => option.task === task),
        0,
      ),
    );
    view = await runner.inspect(job, { view: "scheduler", choices });
  };
  while (view.options.some(({ task }) => task === 1)) await pick(1);
  await pick(2);
  await pick(3);
  expect(view.history.slice(-2)).toMatchObject([
    { task: 2, text: "reads 0 from `n`" },
    { task: 3, text: "reads 0 from `n`" },
  ]);
  expect(view.shared).toContainEqual(expect.objectContaining({ name: "n", value: "0" }));
  expect(view.tasks.map(({ stack }) => stack[0].line)).toEqual([6, 4, 4]);
  while (!view.ended) await pick(2);
  expect(view.output).toBe("1\n");
  expect((await runner.run({ ...job, replay: view.replay })).output).toBe("1\n");
});

describe("profiles", () => {
  const job = jobOf(`const [mu, wg, kept] = [new Mutex(), new WaitGroup(), [] as string[]];
    function spin() { for (let n = 0; n < 5000; n++); }
    function churn() { for (let n = 0; n < 50; n++) new Uint8Array(20_000); }
    function hoard(n: number) { kept.push(String(n).repeat(30_000)); }
    async function hold() { await mu.lock(); await sleep(10); mu.unlock(); }
    spin(); churn();
    for (let n = 0; n < 5; n++) { hoard(n); wg.go(hold); }
    await wg.wait();`);

  test("rank what was planted first", async () => {
    const profiles = await runner.inspect(job, { view: "profiles" });
    const top = (kind: keyof typeof profiles, type = profiles[kind].defaultType) =>
      topFunctions(profiles[kind], type)[0];
    expect(top("cpu")).toMatchObject({ name: "spin", line: 2 });
    expect(top("heap", 0)).toMatchObject({ name: "churn", flat: 50 });
    expect(top("heap", 1)).toMatchObject({ name: "churn", flat: 50 * 20_056 });
    expect(top("heap")).toMatchObject({ name: "hoard", flat: 5 * 30_016 });
    expect(top("goroutine")).toMatchObject({ name: "hold", flat: 5 });
    for (const kind of ["block", "mutex"] as const) {
      expect(top(kind).name).toBe("hold");
      expect(top(kind).flat / 1e6).toBeCloseTo(10 + 20 + 30 + 40, 0);
    }
    expect(await runner.inspect(job, { view: "profiles" })).toEqual(profiles);
  });
});

test("being the scheduler tells of plain reads and writes with the race detector off, and of no race", async () => {
  const source = `import { go } from "go";
    let books = 5;
    export async function main() { go(async () => { books -= 1; }); books += 1; }`;
  const job = { files: { "main.ts": source }, entry: "main.ts", race: false };
  const view = await runner.inspect(job, { view: "scheduler", choices: [1, 1, 0, 0, 0, 0, 0, 0] });
  expect(view.history.map(({ text }) => text).join()).toMatch(
    /reads 5 from `books`.*sets `books` to 4/,
  );
  expect(view.findings).toEqual([]);
});
