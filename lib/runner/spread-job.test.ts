// Real worker threads. Each report is compared with that of one worker, which shares nothing.
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import type { Job, Progress, RunControls } from "../engine/job";
import type { Report } from "../engine/report";
import { PRELUDE } from "../engine/tests/run";
import { Crew } from "./crew";
import { createPool } from "./node/pool";
import { startThread } from "./node/thread";
import { performOn } from "./spread-job";
import type { Task } from "./task";
import { withoutWallTimes } from "./without-wall-times";
import type { StartThread, Thread } from "./worker-link";

const alone = createPool({ size: 1, warm: false });

/** The names of the tests that were handed out one at a time. */
let handedOut: string[] = [];
let onHandOut: ((name: string, thread: Thread) => void) | undefined;

const watched: StartThread = (onMessage, onFailure) => {
  const thread = startThread(onMessage, onFailure);
  return {
    ...thread,
    post(task: Task) {
      thread.post(task);
      if (!task.test) return;
      handedOut.push(task.test.name);
      onHandOut?.(task.test.name, thread);
    },
  };
};

const crew = new Crew(watched, 3);
const EAGER = { shareAfterMs: 0, startAfterMs: 0 };

async function run(job: Job, controls?: RunControls, on = crew): Promise<Report> {
  return (await performOn(on, { job }, controls, EAGER)) as Report;
}

const readyAll = () => Promise.all(crew.members.map((member) => member.request({})));

beforeAll(readyAll);
afterEach(async () => {
  [handedOut, onHandOut] = [[], undefined];
  await expect.poll(() => crew.spare, { timeout: 60_000 }).toBe(3);
  await readyAll();
});
afterAll(() => Promise.all([alone.close(), crew.shutDown()]));

const CODE = `${PRELUDE}
  export async function count(tasks: number, locks = true): Promise<number> {
    const [wg, lock] = [new WaitGroup(), new Mutex()];
    let total = 0;
    for (let n = 0; n < tasks; n++) wg.go(async () => {
      if (locks) await lock.lock();
      total += n % 2 ? 1 : [1].length;
      if (locks) lock.unlock();
    });
    await wg.wait();
    return total;
  }`;

const passes = (name: string, tasks = 6): string => `test("${name}", async (t) => {
  console.log("${name}", await count(${tasks}));
  await t.run("inner", (t) => t.log(new Array(${tasks}000).fill(0).length));
});`;
const races = (name: string): string =>
  `test("${name}", async () => { console.log("${name}"); await count(3, false); });`;
const spins = (name: string): string => `test("${name}", () => { for (;;); });`;
/** It keeps a lead busy while helpers take the tests after it. */
const FIRST = passes("first", 20);

function testFile(...tests: string[]): string {
  return `${PRELUDE}import { count } from "./code";\n${tests.join("\n")}`;
}

function jobOf(tests: string[], options: Partial<Job> = {}): Job {
  const files = { "code.ts": CODE, "a.test.ts": testFile(FIRST, ...tests), ...options.files };
  return { schedules: 100, ...options, files };
}

async function expectSame(job: Job, shared = run(job)): Promise<Report> {
  const report = await shared;
  expect(handedOut, "some tests were shared").not.toEqual([]);
  expect(withoutWallTimes(report)).toBe(withoutWallTimes(await alone.run(job)));
  return report;
}

const statuses = ({ tests = [] }: Report): string[] =>
  tests.filter(({ name }) => !name.includes("/")).map(({ status }) => status);

test("tests that pass, with their output and coverage", async () => {
  const job = jobOf([passes("b", 2), passes("c", 30), passes("d", 3)], { cover: true });
  const report = await expectSame(job);
  expect(report.output).toBe("first 20\nb 2\nc 30\nd 3\n");
  expect(report.coverage!.covered).toBeGreaterThan(0);
});

test("the first failure is shown, whichever ends first, and its token replays", async () => {
  const late = `test("late", async (t) => { if (await count(25) && Math.random() < 0.1) t.error("no"); });`;
  const job = jobOf([late, races("soon"), passes("d")]);
  const report = await expectSame(job);
  expect(report.findings.map((finding) => finding.test)).toEqual(["late", "soon"]);
  const replayed = await run({ ...job, replay: report.findings[1].replay });
  expect(replayed.findings).toEqual([report.findings[1]]);
});

test("failFast leaves out what helpers explored after the failure", async () => {
  const job = jobOf([races("b"), passes("c", 40), races("d")], { failFast: true, cover: true });
  expect(statuses(await expectSame(job))).toEqual(["pass", "fail"]);
  expect(handedOut).toContain("c");
});

test("so does a test that runs away, and the rest are skipped", async () => {
  const report = await expectSame(jobOf([spins("b"), races("c"), passes("d", 40)]));
  expect(statuses(report)).toEqual(["pass", "fail", "skip", "skip"]);
  expect(handedOut).toContain("c");
});

test("failures that run away only together skip the same tests", async () => {
  const heavy = (name: string): string =>
    `test("${name}", (t) => { for (let n = 0; n < 1_500_000; n++) Math.abs(n); t.fail(); });`;
  const report = await expectSame(jobOf(["b", "c", "d", "e", "f", "g"].map(heavy)));
  expect(statuses(report).slice(1, 3)).toEqual(["fail", "fail"]);
  expect(statuses(report).at(-1)).toBe("skip");
});

test("hidden tests stay hidden, and golden files are updated in order", async () => {
  const golden = (name: string): string => `test("${name}", (t) => t.golden("g", "${name}"));`;
  const files = { "z.test.ts": testFile(passes("secret"), golden("withheld")) };
  const options = { files, hidden: ["z.test.ts"], update: true, cover: true };
  const report = await expectSame(jobOf([golden("b"), golden("c")], options));
  expect(report.goldens).toEqual({ "testdata/g.golden": "c" });
  expect(report.output).not.toContain("secret");
});

test("fuzzing and benchmarks follow, once", async () => {
  const extras = [
    `fuzz("f", { types: ["int"], seeds: [[1]] }, () => {});`,
    `benchmark("m", async (b) => { while (b.loop()) await count(1); });`,
  ];
  const options = { fuzz: ".", fuzzRuns: 50, bench: "." };
  const report = await expectSame(jobOf([passes("b"), ...extras], options));
  expect([report.fuzzing!.length, report.benchmarks!.length]).toEqual([1, 1]);
});

test("progress never goes back, and counts the helpers' schedules", async () => {
  const seen: Progress[] = [];
  const job = jobOf([passes("b", 20), passes("c", 20)]);
  await expectSame(job, run(job, { onProgress: (progress) => seen.push(progress) }));
  const counts = seen.map(({ schedules }) => schedules);
  expect(counts).toEqual(counts.toSorted((a, b) => a - b));
  expect(counts.at(-1)).toBeGreaterThanOrEqual(200);
});

test("the test of a helper that dies is explored by another", async () => {
  onHandOut = (_, thread) => {
    onHandOut = undefined;
    thread.terminate();
  };
  await expectSame(jobOf([passes("b"), races("c"), passes("d")]));
});

test("the report comes even if every worker that is handed a test dies", async () => {
  onHandOut = (_, thread) => thread.terminate();
  await expectSame(jobOf([passes("b"), races("c"), passes("d"), passes("e")]));
});

/** Its tests would take hours. */
const ENDLESS = jobOf([passes("b", 200), passes("c", 200)], { schedules: 100_000 });

test("a job that comes takes a helper's place, and Stop frees them all", async () => {
  const stop = new AbortController();
  const endless = run(ENDLESS, { signal: stop.signal });
  await expect.poll(() => handedOut, { timeout: 60_000 }).toEqual(["b", "c"]);
  const program = { files: { "main.ts": "export function main() {}" }, entry: "main.ts" };
  const reports = await Promise.all([run(program), run(program), run(program)]);
  expect(reports.map(({ verdict }) => verdict)).toEqual(["pass", "pass", "pass"]);
  stop.abort(new Error("stopped"));
  await expect(endless).rejects.toThrow("stopped");
});

test("the test of a recalled helper is explored afresh", async () => {
  const job = jobOf([passes("b", 30), passes("c", 30)]);
  let other: Promise<Report> | undefined;
  onHandOut = (name) => {
    if (name === "c") other ??= Promise.resolve().then(() => run(jobOf([], { schedules: 1 })));
  };
  await expectSame(job);
  expect((await other!).verdict).toBe("pass");
});

test("a job does not wait for a helper that never gets ready", async () => {
  let started = 0;
  const mute: Thread = { post: () => {}, interrupt: () => true, terminate: () => {} };
  const slow = new Crew((...hooks) => (started++ === 0 ? watched(...hooks) : mute), 3);
  try {
    expect((await run(jobOf([passes("b"), passes("c")]), {}, slow)).verdict).toBe("pass");
    expect([started, handedOut]).toEqual([3, []]);
  } finally {
    await slow.shutDown();
  }
});
