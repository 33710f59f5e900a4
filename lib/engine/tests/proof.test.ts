import { describe, expect, test } from "vitest";
import { runMain, runTests } from "./run";
import { prove } from "./searching";

const tasks = (...bodies) =>
  `const wg = new WaitGroup(); ${bodies.map((body) => `wg.go(async () => { ${body} });`).join(" ")} await wg.wait();`;
const times = (count, body) => Array.from({ length: count }, (_, n) => body.replaceAll("$", n));

const LOCKED = "await mu.lock(); n++; mu.unlock();";
const PIPELINE = (capacity) => `const [a, b] = [chan(${capacity}), chan(${capacity})];
  go(async () => { for (let n = 0; n < 10; n++) await a.send(n); a.close(); });
  go(async () => { for await (const n of a) await b.send(n * n); b.close(); });
  for await (const n of b) console.log(n);`;

test.for([
  [
    "four tasks take one lock",
    24,
    `const mu = new Mutex(); let n = 0; ${tasks(...times(4, LOCKED))}`,
  ],
  [
    "eight tasks share nothing",
    1,
    tasks(...times(8, "const own = new Atomic(0); own.add($); own.load();")),
  ],
  ["six tasks read an atomic", 1, `const x = new Atomic(0); ${tasks(...times(6, "x.load();"))}`],
  ["a pipeline", 1, PIPELINE(0)],
  ["a pipeline with buffers", 1, PIPELINE(3)],
  [
    "one writer and five readers",
    32,
    `const x = new Atomic(0); ${tasks("x.store(1);", ...times(5, "x.load();"))}`,
  ],
  [
    "three pairs, each with a lock",
    8,
    `const mus = [0, 1, 2].map(() => new Mutex());
    ${tasks(...[0, 1].flatMap(() => times(3, "await mus[$].lock(); mus[$].unlock();")))}`,
  ],
  [
    "a counter that is added to by hand",
    1,
    `const wg = new WaitGroup();
    for (let n = 0; n < 6; n++) { wg.add(1); go(() => wg.done()); }
    await wg.wait();`,
  ],
  ["tasks that start tasks", 1, tasks(...times(3, "wg.go(() => wg.go(() => {}));"))],
  ["sleepers that wake together", 1, tasks(...times(5, "await sleep(10);"))],
  [
    "readers of an RWMutex",
    1,
    `const mu = new RWMutex(); ${tasks(...times(5, "await mu.rLock(); mu.rUnlock();"))}`,
  ],
])("%s: %i orders, proved within twice that and ten", async ([, orders, body]) => {
  const report = await runMain(body);
  expect(report).toMatchObject({ findings: [], exhausted: true, orders });
  expect(report.schedules).toBeLessThanOrEqual(2 * orders + 10);
});

test.for([
  ["a flag", tasks("while (!x.load());", "x.store(1);")],
  ["a sleeper's flag", tasks("while (!x.load());", "await sleep(5); x.store(1);")],
  ["a spin lock", tasks(...times(2, "while (!x.compareAndSwap(0, 1)); n++; x.store(0);"))],
  ["a lock that swaps", tasks(...times(2, "while (x.swap(1)); n++; x.store(0);"))],
  ["a `tryLock`", tasks(...times(2, "while (!mu.tryLock()) await gosched(); n++; mu.unlock();"))],
  [
    "a `select`",
    tasks("while ((await select({ c, default: true })).case !== 'c');", "await c.send(1);"),
  ],
])("spinning on %s is waiting", async ([, body]) => {
  const report = await runMain(
    `const [x, mu, c] = [new Atomic(0), new Mutex(), chan()]; let n = 0; ${body}`,
  );
  expect(report).toMatchObject({ findings: [], exhausted: true });
});

describe("every output is found before a proof is claimed", () => {
  const say = (text) => `console.log("${text}");`;
  test.for([
    ["printing", tasks(say("a"), say("b")), ["a\nb\n", "b\na\n"]],
    ["`main` returning", `go(() => { ${say("a")} });`, ["", "a\n"]],
    ["counting tasks", "go(() => {}); console.log(numGoroutine());", ["1\n", "2\n"]],
    [
      "a channel's length",
      "const c = chan(1); go(() => c.send(1)); console.log(c.length);",
      ["0\n", "1\n"],
    ],
    [
      "a timer that is due at once",
      "const x = new Atomic(0); afterFunc(0, () => x.store(1)); console.log(x.load());",
      ["0\n", "1\n"],
    ],
    [
      "a timer that is stopped as it is due",
      "const timer = afterFunc(5, () => {}); await sleep(5); console.log(timer.stop());",
      ["false\n", "true\n"],
    ],
    [
      "a newcomer overtaking a waiter from an earlier instant",
      `const mu = new Mutex(); let order = "";
      await mu.lock();
      go(async () => { await mu.lock(); order += "w"; mu.unlock(); });
      await sleep(1);
      mu.unlock(); await mu.lock(); order += "n"; console.log(order); mu.unlock();`,
      ["n\n", "wn\n"],
    ],
    [
      "which of a task's own calls is woken first",
      `const [a, b] = [chan(1), chan(1)];
      go(() => a.send("a")); go(() => b.send("b"));
      console.log(await Promise.race([a.recv(), b.recv()]));`,
      ["a\n", "b\n"],
    ],
    [
      "a promise that two tasks settle",
      `const { promise, resolve } = Promise.withResolvers();
      go(() => resolve("a")); go(() => resolve("b"));
      console.log(await promise);`,
      ["a\n", "b\n"],
    ],
    [
      "a task that goes on while its receive is pending",
      `const [c, x] = [chan(), new Atomic(0)]; const reply = c.recv();
      go(async () => { x.store(1); await c.send(1); });
      await gosched(); console.log(x.load()); await reply;`,
      ["0\n", "1\n"],
    ],
    [
      "a promise that two tasks settle before it is awaited",
      `const { promise, resolve } = Promise.withResolvers();
      go(() => resolve("a")); go(() => resolve("b"));
      await sleep(1); console.log(await promise);`,
      ["a\n", "b\n"],
    ],
    [
      "whether another task's call has ended",
      `const call = sleep(1).then(() => "ended");
      go(async () => { await sleep(1); console.log(await Promise.race([call, "pending"])); });
      await sleep(2);`,
      ["ended\n", "pending\n"],
    ],
    [
      "a loop that carries a state",
      `const x = new Atomic(0); let state = "first";
      ${tasks('for (let at = "a"; !x.load(); ) { if (at === "c") { state = "last"; break; } if (at === "b") at = "c"; else at = "b"; }', "x.store(1);")}
      console.log(state);`,
      ["first\n", "last\n"],
    ],
  ])("%s", async ([, body, outputs]) => {
    expect(await prove(body)).toMatchObject({ exhausted: true, findings: [], outputs });
  });
});

test.for([
  [
    "a `done` that may come before its `add`",
    "negative",
    "const wg = new WaitGroup(); go(() => wg.done()); wg.add(1);",
  ],
  [
    "an unlock that may come before its lock",
    "unlock of unlocked",
    "const mu = new Mutex(); go(() => mu.unlock()); await mu.lock();",
  ],
  [
    "a close that may find a sender waiting",
    "send on closed",
    "const c = chan(); go(() => c.send(1)); go(() => c.recv()); await sleep(0); await sleep(0); c.close();",
  ],
  [
    "a counter that may be used again too soon",
    "reused",
    `const [wg, ready] = [new WaitGroup(), chan(1)]; wg.add(1);
    go(async () => { wg.done(); wg.add(1); wg.done(); });
    await wg.wait();`,
  ],
])("the proof finds %s", async ([, words, body]) => {
  const { findings } = await prove(body);
  expect(findings.map(({ message }) => message)).toContainEqual(expect.stringContaining(words));
});

test("with early timers, a timer can fire as soon as it is set", async () => {
  const body = `const c = chan(1); await c.send(1); const late = after(10);
    console.log((await select({ c, late })).case);`;
  const proof = await prove(body, { earlyTimers: true });
  expect(proof).toMatchObject({ exhausted: true, outputs: ["c\n", "late\n"] });
});

test.for([
  ["const", "const late = new Atomic(0);", "late.load();"],
  ["class", "class Late {}", "new Late();"],
  ["a hoisted function's", "const late = 1; function use() { return late; }", "use();"],
])("a task that may run before a declaration (%s) is not proved right", async ([, late, use]) => {
  const report = await runMain(`const x = new Atomic(0); go(() => { ${use} }); ${late} x.load();`);
  expect(report.findings).toMatchObject([{ message: expect.stringContaining("not initialized") }]);
});

test.for([
  ["[[1]]", "it[0].push(2);", "it.flat();"],
  ["[[1]]", "it[0].push(2);", "it.join();"],
  ["[['a', 1]]", "it[0][1] = 2;", "Object.fromEntries(it);"],
  ["[['a', 1]]", "it[0][1] = 2;", "new Map(it);"],
  ["[1]", "it[0] = 2;", "new Int32Array(it);"],
  ["new Set()", "it.add(2);", "new Set().union(it);"],
])(
  "a proof rests on the race detector seeing %s change by %s during %s",
  async ([value, write, read]) => {
    const report = await runMain(`const it = ${value}; ${tasks(write, read)}`);
    expect(report.findings).toMatchObject([{ kind: "race" }]);
  },
);

describe("nothing is proved of", () => {
  const ids = "const ids = (function* () { for (let n = 0; ; ) yield n++; })();";
  test.for([
    ["a proxy", `const it = new Proxy({ n: 0 }, {}); ${tasks("it.n++;", "it.n;")}`],
    [
      "a view of a buffer",
      `const it = new DataView(new ArrayBuffer(4)); ${tasks("it.setInt8(0, 1);", "it.getInt8(0);")}`,
    ],
    ["a bound `next`", `${ids} const next = ids.next.bind(ids); ${tasks("next();", "next();")}`],
    ["an iterator's helpers", `${ids} ${tasks("ids.take(1).toArray();", "ids.next();")}`],
    ["an iterator that is searched", `${ids} ${tasks("ids.find(() => true);", "ids.next();")}`],
    [
      "a timeout that another task clears",
      `const id = setTimeout(() => {}, 10); ${tasks("await sleep(10); clearTimeout(id);")}`,
    ],
    ["a random number", "Math.random();"],
    [
      "a generator that tasks share",
      `const ids = (function* () { for (let n = 0; ; ) yield n++; })(); ${tasks(...times(2, "ids.next();"))}`,
    ],
    [
      "an iterator that tasks share",
      `const jobs = [1, 2].values(); ${tasks(...times(2, "for (const _ of jobs) await gosched();"))}`,
    ],
    [
      "a regular expression that tasks share",
      `const digit = /\\d/g; ${tasks(...times(2, 'digit.exec("12");'))}`,
    ],
    [
      "an array that is printed while it changes",
      `const list = []; ${tasks("list.push(1); list.push(2);", "console.log(list);")}`,
    ],
    [
      "an array that is printed as JSON while it changes",
      `const list = []; ${tasks("list.push(1);", 'console.log("%j", list);')}`,
    ],
    ["a task's look at the others", tasks("stack(true);", "")],
  ])("%s", async ([, body]) => {
    expect(await runMain(body)).toMatchObject({ findings: [], exhausted: false });
  });

  test("tasks that call a mock", async () => {
    const report = await runTests(`import { spy } from "go/mock";
      test("calls", async (t) => {
        const store = { save() {} };
        spy(t, store, "save");
        ${tasks(...times(2, "store.save($);"))}
      });`);
    expect(report).toMatchObject({ findings: [], exhausted: false });
  });

  test("but an iterator or an array that is used in a fixed order is no obstacle", async () => {
    const report = await runMain(`const [jobs, mu, done] = [[1, 2].values(), new Mutex(), []];
      ${tasks(...times(2, "await mu.lock(); done.push(jobs.next().value); mu.unlock();"))}
      console.log(done);`);
    expect(report).toMatchObject({ exhausted: true, orders: 2 });
  });

  test("nor is an array that is printed at a later instant than it changed", async () => {
    const report = await runMain(`const list = [];
      go(async () => { list.push(await Promise.race([1])); });
      await sleep(1); console.log(list);`);
    expect(report).toMatchObject({ exhausted: true, orders: 1 });
  });
});

test("the order in which tasks add cleanups counts", async () => {
  const report = await runTests(
    `test("cleans", async (t) => { ${tasks(...times(2, "t.cleanup(() => {});"))} });`,
  );
  expect(report).toMatchObject({ exhausted: true, orders: 2 });
});

test("each top-level test has its own proof", async () => {
  const report = await runTests(`
    test("small", async (t) => { await t.run("inner", async () => { ${tasks(...times(2, "x.add(1);"))} }); });
    test("large", async () => { ${tasks(...times(8, "x.add(1);"))} });
    const x = new Atomic(0);`);
  expect(report.exhausted).toBe(false);
  expect(report.tests).toMatchObject([
    { name: "small", exhausted: true, orders: 2 },
    { name: "small/inner" },
    { name: "large", exhausted: false, schedules: 200 },
  ]);
  expect(report.tests[1]).not.toHaveProperty("exhausted");
});

test("a proof does not end the search while a budget may yet be broken", async () => {
  const body = tasks(...times(6, "await gosched();"));
  const report = await runMain(body, { budgets: { peakTasks: 100 } });
  expect(report).toMatchObject({ exhausted: true, orders: 1, schedules: 200 });
});
