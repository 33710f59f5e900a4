import { describe, expect, test } from "vitest";
import type { Report, Story } from "../report";
import { casesOf } from "./cases";
import { PRELUDE, runMain, runner, runProgram } from "./run";
// For each bug, a failing schedule and its decisive steps as `line: words`. They are model-labelled.
import decisive from "./stories.json";

const sources = new Map(casesOf("bugs").map(({ name, read }) => [name, read("buggy.ts")]));

function storyOf({ findings }: Report): Story {
  expect(findings[0]?.story).toBeDefined();
  return findings[0].story as Story;
}

function textsOf(report: Report): string[] {
  return storyOf(report).steps.map(({ text }) => text);
}

function replayCase(name: keyof typeof decisive): Promise<Report> {
  return runProgram(sources.get(name) as string, { replay: decisive[name].replay });
}

test.for(Object.keys(decisive) as (keyof typeof decisive)[])(
  "%s has its decisive steps in order, and any swap passes",
  async (name) => {
    const { steps, swap } = storyOf(await replayCase(name));
    const told = steps.map(({ location, text }) => `${location?.line}: ${text}`);
    let at = -1;
    for (const wanted of decisive[name].steps) {
      const [line, words] = wanted.split(": ");
      at = told.findIndex(
        (text, n) => n > at && text.startsWith(`${line}: `) && text.includes(words),
      );
      expect(at, `"${wanted}" in\n${told.join("\n")}`).toBeGreaterThanOrEqual(0);
    }
    expect(steps.length).toBeLessThanOrEqual(18);
    if (!swap) return;
    expect(swap.first).toBeLessThan(swap.second);
    expect(steps[swap.first].task).not.toBe(steps[swap.second].task);
    expect(
      (await runProgram(sources.get(name) as string, { replay: swap.replay })).findings,
    ).toEqual([]);
  },
);

describe("the two steps to swap", () => {
  test.for([
    ["coupon-campaign", 12, 13],
    ["library-loans", 32, 10],
    ["ferry-ramp", 29, 20],
    ["plant-watering-reminder", 16, 19],
    ["telescope-dome", 14, 10],
  ] as const)("in %s are at lines %i and %i", async ([name, ...lines]) => {
    const { steps, swap } = storyOf(await replayCase(name));
    expect([swap?.first, swap?.second].map((at) => steps[at ?? -1]?.location?.line)).toEqual(lines);
  });

  test("are not named where every order fails", async () => {
    const report = await runMain(`const [n, wg] = [new Atomic(0), new WaitGroup()];
      for (const add of [1, 2]) wg.go(() => n.add(add));
      await wg.wait();
      if (n.load() !== 4) throw new Error("no");`);
    expect(textsOf(report)).toContain("loads 3 from `n`");
    expect(storyOf(report).swap).toBeUndefined();
  });

  test("nor where the other order breaks a budget", async () => {
    const body = `const n = new Atomic(0);
      go(() => n.store(1));
      await gosched();
      if (n.load() === 1) throw new Error("late");
      await sleep(100);`;
    expect(storyOf(await runMain(body, { schedules: 1 })).swap).toBeDefined();
    const budgets = { virtualMs: 50 };
    expect(storyOf(await runMain(body, { schedules: 1, budgets })).swap).toBeUndefined();
  });
});

describe("columns", () => {
  test("the concurrent calls of one task are told apart", async () => {
    const { tasks } = storyOf(await replayCase("fitting-rooms"));
    expect(tasks.map(({ name, callOf }) => [name, callOf])).toEqual([
      ["shopper(1) #1", 1],
      ["shopper(2)", 1],
      ["shopper(1) #2", 1],
    ]);
  });

  test("a callback has one, and calls that are awaited in turn have none", async () => {
    const report = await runMain(`let state = "new";
      const step = async (to) => { await sleep(2); state = to; };
      setTimeout(() => { state = "expired"; }, 5);
      await step("a"); await step("b"); await sleep(5);
      if (state !== "b") throw new Error(state);`);
    expect(storyOf(report).tasks.map(({ name }) => name)).toEqual(["main", "setTimeout callback"]);
    expect(textsOf(report)).toContain('sets `state` to "expired"');
  });
});

test("a lock that is taken in a helper has its caller", async () => {
  const { steps } = storyOf(await replayCase("library-loans"));
  expect(steps.find(({ location }) => location?.line === 18)?.caller).toEqual({
    name: "Library.recall",
    file: "main.ts",
    line: 35,
  });
});

test("describing a value runs none of the program's code", async () => {
  const report = await runMain(`let ran = 0, box;
    const trap = new Proxy({}, new Proxy({}, { get: () => void ran++ }));
    class Named { static get name() { ran++; return "N"; } }
    const values = [trap, Object.create(trap), { get a() { return ++ran; } }, new Named(),
      { toString() { ran++; } }, Object.defineProperty([0], 0, { get: () => ++ran }), "*/"];
    const put = (value) => { box = value; };
    for (let at = 0; at < values.length; at++) put(values[at]);
    const before = ran;
    if (box === "*/" && "*/".length) throw new Error("ran " + before);`);
  // Had narration run any, the message would differ, and the story would have no values.
  expect(textsOf(report)).toContain('sets `box` to "*/"');
  expect(report.findings[0].message).toBe("panic: ran 0");
});

test("nothing of a hidden test is in a story", async () => {
  const files = {
    "till.ts": `${PRELUDE}const total = new Atomic(0), seen = new Map(), marks = {};
      export async function pay(who, sum) {
        const old = total.load();
        await select({ [who]: true });
        total.store(old + sum); }
      export async function note(who) { marks[who] = 1; await sleep(1); seen.set(who, marks[who]); }
      export const sum = () => Math.min(seen.size, 0) + total.load();`,
    "secret.test.ts": `${PRELUDE}import { note, pay, sum } from "./till";
      test("pays", async (t) => {
        const [secretGroup, secretCount] = [new WaitGroup(), new Atomic(7771)];
        await Promise.all(["secretA", "secretB"].map(async function secretCall(who) { await note(who); }));
        for (const n of [7772, 7773]) secretGroup.go(() => (secretCount.add(1), pay("secretC", n)), "secretTask");
        await secretGroup.wait();
        if (sum() !== 15545) t.error("wrong"); });`,
  };
  const told = async (hidden: string[]): Promise<string> =>
    JSON.stringify(storyOf(await runner.run({ files, hidden })));
  expect(await told([])).toMatch(/secret.*777\d/);
  const story = await told(["secret.test.ts"]);
  expect(story).toContain("stores to `total`");
  expect(story).not.toMatch(/secret|777\d/);
});

test("a failure leaves the figures of the next test as they are", async () => {
  const files = {
    "a.test.ts": `${PRELUDE}test("a", (t) => { const n = new Atomic(0); go(() => n.store(1)); t.equal(n.load(), 0); });
      test("b", async () => { await sleep(1); });`,
  };
  const [both, alone] = [await runner.run({ files }), await runner.run({ files, run: "^b$" })];
  expect(storyOf(both).swap).toBeDefined();
  expect({ ...both.tests?.[1].metrics, wallMs: 0 }).toEqual({
    ...alone.tests?.[0].metrics,
    wallMs: 0,
  });
});
