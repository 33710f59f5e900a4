import { expect, test } from "vitest";
import { kindsOf, runMain } from "./run";

const MB = 1_000_000;

async function peakBytes(body: string, race = true): Promise<number> {
  const report = await runMain(body, { schedules: 1, race });
  expect(report.findings).toEqual([]);
  return report.metrics.peakBytes;
}

function expectAbout(bytes: number, wanted: number) {
  expect(bytes).toBeGreaterThanOrEqual(wanted);
  expect(bytes).toBeLessThan(wanted + 0.1 * MB);
}

test("time, tasks and steps are counted", async () => {
  const body = (tasks: number) => `
    for (let round = 0; round < 2; round++) {
      const wg = new WaitGroup();
      for (let n = 0; n < ${tasks}; n++) wg.go(() => sleep(250));
      await wg.wait();
    }
    go(() => sleep(9000));`;
  const [few, many] = [await runMain(body(3)), await runMain(body(30), { schedules: 1 })];
  expect(few.metrics).toMatchObject({ virtualMs: 500, tasksSpawned: 8, peakTasks: 4 });
  expect(few.metrics.wallMs).toBeGreaterThan(0);
  expect(many.metrics.steps).toBeGreaterThan(5 * few.metrics.steps);
  expect(Math.max(...many.samples.map(({ tasks }) => tasks))).toBe(31);
});

test("a peak counts however short it is", async () => {
  expectAbout(await peakBytes(`new Uint8Array(${8 * MB}).length;`), 8 * MB);
});

test("what has been let go does not count", async () => {
  const body = `for (let n = 0; n < 20; n++) { const kept = new Uint8Array(${MB}); await sleep(1); kept.length; }`;
  expectAbout(await peakBytes(body), MB);
});

test("strings in a Map count", async () => {
  const body = `const kept = new Map(); for (let n = 0; n < 8; n++) kept.set(n, String(n).repeat(${MB}));`;
  expectAbout(await peakBytes(body), 8 * MB);
});

test("the race detector's own memory does not count", async () => {
  const body = `
    go(() => {});
    const kept = [];
    for (let n = 0; n < 30_000; n++) { const item = { n: 0 }; item.n = n; kept.push(item); }`;
  const [watched, unwatched] = [await peakBytes(body), await peakBytes(body, false)];
  expect(unwatched).toBeGreaterThan(2 * MB);
  expect(Math.abs(watched - unwatched) / unwatched).toBeLessThan(0.02);
});

test("a task that has given back its place holds no buffer, in any schedule", async () => {
  const report = await runMain(`
    const [wg, places] = [new WaitGroup(), new Semaphore(2)];
    for (let n = 0; n < 8; n++) wg.go(async () => {
      await places.acquire();
      try {
        const pixels = new Uint8Array(${MB});
        await sleep(10);
        pixels[0] = 1;
      } finally {
        places.release();
      }
    });
    await wg.wait();`);
  expectAbout(report.worst.peakBytes, 2 * MB);
});

test.for([
  ["virtualMs", 100, "await sleep(100);", "await sleep(101);"],
  ["peakTasks", 2, "go(() => {});", "go(() => {}); go(() => {});"],
  ["peakBytes", MB, "new Uint8Array(1000);", `new Uint8Array(${MB});`],
  ["steps", 1000, "for (let n = 0; n < 10; n++);", "for (let n = 0; n < 1000; n++);"],
] as const)("the %s budget", async ([name, budget, within, over]) => {
  const budgets = { [name]: budget };
  expect((await runMain(within, { budgets })).findings).toEqual([]);
  const report = await runMain(over, { budgets });
  expect(kindsOf(report)).toEqual(["limit"]);
  expect(report.findings[0].message).toContain(name);
});
