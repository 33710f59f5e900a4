import { describe, expect, test } from "vitest";
import type { Report, Story } from "../report";
import { PRELUDE, runner, runProgram } from "./run";

const IMPORTS = `${PRELUDE}import * as assert from "go/assert"; import * as must from "go/require"; \
import { background, withCancel, withTimeout } from "go/context"; import { withContext } from "go/errgroup"; \
import { Group as Flights } from "go/singleflight"; import { Limiter } from "go/rate";`;

const program = (body: string): string => `${IMPORTS}export async function main() {${body}\n}`;

function storyOf({ findings }: Report): Story {
  expect(findings[0]?.story).toBeDefined();
  return findings[0].story as Story;
}

function textsOf(report: Report): string[] {
  return storyOf(report).steps.map(({ text }) => text.replace(", then loses its turn", ""));
}

function swappedLines(report: Report): (number | undefined)[] {
  const { steps, swap } = storyOf(report);
  return swap ? [swap.first, swap.second].map((at) => steps[at].location?.line) : [];
}

async function expectInOrder(body: string, wanted: string[]): Promise<void> {
  const told = textsOf(await runProgram(program(body)));
  expect(
    told.filter((text) => wanted.includes(text)),
    told.join("\n"),
  ).toEqual(wanted);
}

describe("a failed check", () => {
  test.for([
    ["[]", "got.push(x)", "t.equal(got, [1, 2])"],
    ["[0, 0]", "got[0] = x", "t.equal(got, [2, 0])"],
    ["{}", "got.last = x", "got.other = 1; t.equal(got, { last: 2, other: 1 })"],
    ["{ in: { list: [] } }", "got.in.list.push(x)", "t.equal(got, { in: { list: [1, 2] } })"],
    [
      "new Map()",
      'got.set("k", x)',
      'got.set("j", 0); t.equal(got, new Map([["k", 2], ["j", 0]]))',
    ],
    ["new Set()", "got.clear(), got.add(x)", "t.equal(got, new Set([2]))"],
    ["[]", "got.push(x)", "t.equal([1, 2], got)"],
    ["[]", "got.push(x)", "assert.equal(t, got, [1, 2])"],
    ["{}", "got.last = x", "must.equal(t, got, { last: 2 })"],
    ["[]", "got.push(x)", "assert.notEqual(t, got, [2, 1])"],
    ["[]", "got.push(x)", "assert.sorted(t, got)"],
    ["[]", "got[0] = x", "must.contains(t, got, 2)"],
    ["[]", "got[0] = x", "assert.elementsMatch(t, got, [2])"],
    ["[]", "got.length = x", "assert.length(t, got, 2)"],
  ])("of %s after `%s` leads back to the writes: %s", async ([start, write, check]) => {
    const source = `${IMPORTS}test("a", async (t) => { const [got, wg, mu] = [${start}, new WaitGroup(), new Mutex()];
      for (const x of [1, 2]) wg.go(async () => { await mu.lock();
        ${write};
        mu.unlock(); });
      await wg.wait();
      ${check}; });`;
    const report = await runner.run({ files: { "a.test.ts": source } });
    expect(swappedLines(report), textsOf(report).join("\n")).toEqual([3, 3]);
    expect(textsOf(report).at(-2)).toMatch(/checks .* with `(t|assert|must)\.\w+`$/);
  });

  test("is told, and one that passes is not", async () => {
    const source = `${IMPORTS}test("a", (t) => { const [a, b] = [[], []];
      a.push(1); b.push(2);
      t.equal(a, [1]); assert.contains(t, a, 1);
      t.equal(b, [3]); });`;
    const told = textsOf(await runner.run({ files: { "a.test.ts": source } }));
    expect(told.filter((text) => text.includes("checks"))).toEqual(["checks [2] with `t.equal`"]);
  });

  test("in a hidden file leads to the visible writes, and shows no value", async () => {
    const files = {
      "list.ts": `${PRELUDE}export const list = [];
        export async function add(x) { await sleep(Math.random() * 9);
          list.push(x); }`,
      "secret.test.ts": `${PRELUDE}import { add, list } from "./list";
        test("a", async (t) => { await Promise.all([add(7771), add(7772)]); t.equal(list, [7771, 7772]); });`,
    };
    const report = await runner.run({ files, hidden: ["secret.test.ts"] });
    expect(swappedLines(report)).toEqual([3, 3]);
    expect(JSON.stringify(storyOf(report).steps)).not.toMatch(/secret|777\d|equal/);
  });
});

test.for([
  [
    "a stale answer",
    `let shown; async function search(q) { await sleep(Math.random() * 30);
      shown = q; }
    await Promise.all([search("ca"), search("cat")]);
    if (shown !== "cat") throw new Error("stale");`,
    [2, 2],
  ],
  [
    "two sends",
    `const c = chan(2); async function put(x) { await sleep(Math.floor(Math.random() * 30));
      await c.send(x); }
    await Promise.all([put(1), put(2)]);
    if ((await c.recv()) !== 1) throw new Error("order");`,
    [2, 2],
  ],
  [
    "a lost update",
    `let n = 0; async function add() { await sleep(Math.random() * 30);
      const seen = n;
      await sleep(Math.random() * 5);
      n = seen + 1; }
    await Promise.all([add(), add()]);
    if (n !== 2) throw new Error("lost");`,
    [2, 4],
  ],
  [
    "a callback that is otherwise called off",
    `let link = { open: true }; const idle = setTimeout(() => {
      link = null; }, 20);
    await sleep(Math.random() * 25);
    link.open;
    clearTimeout(idle);`,
    [2, 4],
  ],
] as const)("random delays in one task give a swap for %s", async ([, body, lines]) => {
  const report = await runProgram(program(body));
  expect(swappedLines(report)).toEqual(lines);
  const { replay } = storyOf(report).swap ?? {};
  expect((await runProgram(program(body), { replay })).findings).toEqual([]);
});

describe("a cancellation", () => {
  const FAILS = "fails to acquire `s`: its context is done";

  test.for([
    ["go(cancel);", 1, "await s.acquire(ctx);"],
    ["go(cancel);", 0, "await s.acquire(ctx);"],
    ["setTimeout(cancel, 5);", 0, "await s.acquire(ctx);"],
    ["afterFunc(5, cancel);", 0, "await s.acquire(ctx);"],
    ["go(() => cancel());", 1, 'await s.acquire(ctx).catch(() => { throw new Error("no"); });'],
  ] as const)("by `%s` fails an acquisition from %i permits: %s", ([cancels, size, acquires]) =>
    expectInOrder(
      `const [s, [ctx, cancel]] = [new Semaphore(${size}), withCancel(background())];
      ${cancels}
      ${acquires}`,
      ["cancels a context", FAILS],
    ),
  );

  test("is not the only way for one to fail", () =>
    expectInOrder(
      `const [limiter, [ctx]] = [new Limiter(1, 1), withTimeout(background(), 5)];
      await limiter.wait(ctx);
      await limiter.wait(ctx);`,
      ["acquires `limiter`", 'fails to acquire `limiter`: Error("rate: Wait(n=1) would ex…")'],
    ));

  test.for([
    [
      "await g.go(() => {}); go(() => g.wait());",
      "returns from `g.wait`, which cancels the context",
    ],
    ['await g.go(() => { throw new Error("x"); });', "fails, which cancels the context"],
    ['await g.go(async () => { throw new Error("x"); });', "throws, which cancels the context"],
  ])("by an errgroup is told: %s", ([cancels, words]) =>
    expectInOrder(
      `const [g, ctx] = withContext(background());
      ${cancels}
      await select({ never: chan(), done: ctx.done() });
      throw new Error("done");`,
      [words, "selects `done`, which is closed"],
    ),
  );
});

test("a sender that is woken by a close does not send", () =>
  expectInOrder(
    `const c = chan();
    go(() => c.close());
    await c.send(1);`,
    ["closes `c`", "fails to send on `c`: it is closed"],
  ));

test("a flight is told from its start to what a follower gets", () =>
  expectInOrder(
    `const [g, db] = [new Flights(), new Atomic("old")];
    const get = () => g.do("k", async () => {
      const value = db.load();
      await sleep(5);
      return value; });
    go(get);
    db.store("new");
    if ((await get()).value !== "new") throw new Error("stale");`,
    [
      'starts a flight for "k" in `g`',
      'loads "old" from `db`',
      'stores "new" in `db`',
      'joins task 2\'s flight for "k" in `g`',
      'ends the flight for "k" in `g` with "old"',
      'gets "old" from the flight for "k" in `g`',
    ],
  ));

test("a deadlock's locks have the numbers that its message gives them", async () => {
  const report = await runProgram(
    program(`const [pen, paper, wg] = [new Mutex(), new Mutex(), new WaitGroup()];
      async function write(first, second) {
        await first.lock();
        await second.lock();
        second.unlock(); first.unlock(); }
      wg.go(() => write(pen, paper)); wg.go(() => write(paper, pen));
      await wg.wait();`),
  );
  const waits = storyOf(report).steps.filter(({ culprit }) => culprit);
  expect(waits).toHaveLength(2);
  for (const { task, text } of waits) {
    expect(text).toMatch(/\(lock [12]\)$/);
    expect(report.findings[0].message.toLowerCase()).toContain(`task ${task} ${text}`);
  }
  expect(textsOf(report)).toContain("locks `first` (lock 1)");
});
