import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { testFolder } from "../../content/test-folder";
import { HostTrouble, type Runner } from "../../engine/job";
import { createLocalRunner } from "../../runner/node/local-runner";
import type { ProofCache } from "../check/proof-cache";
import { exerciseSkeleton } from "../new/skeletons";
import type { Mutated } from "./outcome";
import { recordsFor } from "./records";
import { type MutationOptions, runMutation } from "./run-mutation";

const runner = await createLocalRunner();

function memory(): ProofCache {
  const known = new Set<string>();
  return {
    has: async (inputs) => known.has(JSON.stringify(inputs)),
    add: async (inputs) => void known.add(JSON.stringify(inputs)),
  };
}
const cache = memory();

async function mutate(dir: string, options: Partial<MutationOptions> = {}): Promise<Mutated> {
  return (await runMutation([dir], { runner, cache, concurrency: 2, ...options }))[0];
}

const ANSWER = "export async function pay(send: () => Promise<void>) {\n  await send();\n}\n";
const payTest = (ms: number): string => `import { test } from "go/testing";
import { now, sleep } from "go/time";
import { pay } from "./pay";
test("waits", async (t) => {
  const start = now();
  await pay(async () => void (await sleep(${ms})));
  t.equal(now() - start >= ${ms}, true);
});`;
const PAY = {
  "exercise.yaml": "title: Pay\nschedules: 2",
  "starter/pay.ts": "export async function pay(send: () => Promise<void>) {}",
  "hidden/pay.test.ts": payTest(500),
  "solution/pay.ts": ANSWER,
  "right/same/pay.ts": `// The same.\n${ANSWER}`,
};
const SLEEP = "sleep-for-await in pay.ts pay: await send()";
const record = (name: string, rest = ""): string =>
  `survivors:\n  - mutant: "${name}"\n    reason: Fine.\n${rest}`;

test("a survivor is listed until the tests are mended, and nothing is graded twice", async () => {
  const dir = await testFolder(PAY);
  const options = { cache: memory() };
  const { unexplained, graded } = await mutate(dir, options);
  expect(unexplained.map(({ answer, name }) => [answer, name])).toEqual([
    ["solution", SLEEP],
    ["right/same", SLEEP],
  ]);
  expect(unexplained[0].after).toContain("sleep(1000)");
  expect(graded).toBe(3);
  expect(await mutate(dir, options)).toMatchObject({ graded: 0, unexplained });

  await writeFile(join(dir, "hidden/pay.test.ts"), payTest(5000));
  expect((await mutate(dir, options)).unexplained).toEqual([]);
});

test("the lines to paste need a reason, and then explain the survivors", async () => {
  const dir = await testFolder(PAY);
  const lines = recordsFor((await mutate(dir)).unexplained, false);
  await writeFile(join(dir, "survivors.yaml"), lines);
  expect((await mutate(dir)).faults[0].message).toMatch(/survivors.yaml:4: "reason" is missing/);

  const fromWindows = `\ufeff${lines} It is right.\n`.replaceAll("\n", "\r\n");
  await writeFile(join(dir, "survivors.yaml"), Buffer.from(fromWindows, "utf16le"));
  expect(await mutate(dir)).toMatchObject({ faults: [], unexplained: [], stale: [] });
});

test.each([
  [record(SLEEP), 0, []],
  [record(SLEEP, "    in: [solution, right/gone]"), 1, [/no such mutant in right\/gone. Take/]],
  [record("drop-await in pay.ts pay: await send()"), 2, [/:2: .*now catch this mutant. Remove/]],
])("a record covers what it names, and is otherwise stale: %j", async (text, left, messages) => {
  const { unexplained, stale } = await mutate(await testFolder({ ...PAY, "survivors.yaml": text }));
  expect(unexplained).toHaveLength(left);
  expect(stale.map(({ message }) => message)).toEqual(
    messages.map((each) => expect.stringMatching(each)),
  );
});

test.each([
  ["survivors.yaml", record(SLEEP, "    why: x"), /:4: "why" is not .* mutant, in, reason/],
  ["survivors.yaml", "- mutant: x", /such as "survivors: …"/],
  ["survivors.yml", "", /has to be survivors.yaml/],
])("a bad %s is a fault: %j", async (name, text, message) => {
  expect((await mutate(await testFolder({ ...PAY, [name]: text }))).faults[0].message).toMatch(
    message,
  );
});

test.each<[string, Runner["run"]]>([
  ["gives out", () => Promise.reject(new HostTrouble("The engine failed."))],
  [
    "hangs",
    (_job, controls) =>
      new Promise((_resolve, reject) => controls!.signal!.addEventListener("abort", reject)),
  ],
])("an engine that %s decides nothing, and that is not remembered", async (_name, run) => {
  const dir = await testFolder({ ...PAY, "survivors.yaml": record(SLEEP) });
  const fresh = memory();
  const { outcomes, stale } = await mutate(dir, { runner: { run }, cache: fresh, deadlineMs: 10 });
  expect(outcomes.map(({ verdict }) => verdict.fate)).toEqual(Array(4).fill("undecided"));
  expect(stale).toEqual([]);
  expect((await mutate(dir, { cache: fresh })).graded).toBe(3);
});

test("a mutant that does not compile is not counted", async () => {
  const narrowed =
    "export async function f(get: () => Promise<number>, x?: number) {\n  while (!x) x = await get();\n  return 1;\n}";
  const stuck = narrowed.replace("x = await get();", "{ x = await get(); break; }");
  const names = async (text: string): Promise<string[]> => {
    const { outcomes } = await mutate(await testFolder({ ...PAY, "solution/more.ts": text }));
    return outcomes.filter(({ file }) => file === "more.ts").map(({ name }) => name);
  };
  expect(await names(narrowed)).toEqual(["if-for-while in more.ts f: while (!x) {…}"]);
  expect(await names(stuck)).toEqual([]);
});

test("in write-tests, the solution's tests meet mutants of the code", async () => {
  const files = {
    "exercise.yaml": "title: Pay\nkind: write-tests\nschedules: 2",
    "starter/pay.ts": ANSWER,
    "starter/helper.ts": ANSWER,
    "mutants/idle/pay.ts": PAY["starter/pay.ts"],
  };
  const left = async (ms: number): Promise<string[]> => {
    const { unexplained } = await mutate(
      await testFolder({ ...files, "solution/pay.test.ts": payTest(ms) }),
    );
    return unexplained.map(({ answer, name }) => `${answer}: ${name}`);
  };
  expect(await left(500)).toEqual([`starter: ${SLEEP}`]);
  expect(await left(5000)).toEqual([]);
});

test("a puzzle has no mutants", async () => {
  const { files } = exerciseSkeleton("T", "be-the-scheduler");
  const dir = await testFolder({ ...files, "solution/main.ts": ANSWER });
  expect(await mutate(dir)).toMatchObject({ faults: [], outcomes: [] });
});
