// Programs with an outcome that a proof is easily led to rule out. Some have it in no schedule that
// is offered, so each names its own, and is not compared with brute force.
import { expect, test } from "vitest";
import { inTest, prove } from "./searching";

const IMPORTS = `import * as C from "go/context"; import { Group } from "go/errgroup";`;

/** A proof has to reach the outcome, or give up. */
async function expectNoFalseProof([, outcome, source, options]) {
  const { exhausted, outcomes } = await prove(source, options, IMPORTS);
  if (exhausted) expect(outcomes.map((each) => each.trim())).toContain(outcome);
}

const PROGRAMS = [
  [
    "a task that is stopped after one of its own calls has won",
    "undefined 1",
    `const [c, x] = [chan(1), new Atomic(0)];
    go(async () => { await sleep(1); await c.send("sent"); x.store(1); });
    const first = await Promise.race([c.recv(), sleep(1)]);
    console.log(first, x.load());`,
  ],
  [
    "a cancellation just after a semaphore has admitted a waiter",
    "context canceled",
    `const [ctx, cancel] = C.withCancel(C.background());
    const sem = new Semaphore(1); await sem.acquire();
    go(async () => { await sleep(1); sem.release(); cancel(); });
    try { await sem.acquire(ctx); console.log(ctx.err()?.message); } catch {}`,
  ],
  [
    "a failure just after a group's `wait`",
    "1",
    `const [group, x] = [new Group(), new Atomic(0)];
    group.tryGo(() => sleep(1));
    go(async () => {
      await sleep(1); group.tryGo(() => { throw new Error("late"); });
      try { await group.wait(); } catch { x.store(1); }
    });
    try { await group.wait(); console.log(x.load()); } catch {}`,
  ],
  [
    "a task that comes between two limits of a group",
    "false",
    `const group = new Group();
    go(() => console.log(group.tryGo(() => {})));
    group.setLimit(0); group.setLimit(-1); await sleep(1);`,
  ],
  [
    "a cleanup that is added between two others",
    "c\nb\na",
    inTest(`const say = (text) => () => console.log(text);
    go(() => t.cleanup(say("b"))); t.cleanup(say("a")); t.cleanup(say("c")); await sleep(1);`),
  ],
  [
    "calls that a thenable leaves running",
    "[ 'b', 'a' ]",
    `const [a, b, seen] = [chan(), chan(), []];
    async function take(c, resolve) { await null; resolve(); seen.push(await c.recv()); }
    for (const c of [a, b]) await { then: (resolve) => take(c, resolve) };
    go(async () => { await sleep(1); await a.send("a"); });
    go(async () => { await sleep(1); await b.send("b"); });
    await sleep(2); console.log(seen);`,
  ],
  [
    "a rejection that is left unhandled before a timer has started the second task",
    "panic",
    `afterFunc(1, () => {}); await sleep(1);
    const failed = Promise.reject(new Error("early")); await sleep(1); await failed.catch(() => {});`,
  ],
  [
    "a key that is added before `for...in`, with the race detector off",
    "added",
    "const it = {}; go(() => { it.added = 1; }); for (const key in it) console.log(key);",
    { race: false },
  ],
  [
    "`t.parallel` in a task, as its subtest ends",
    "in time",
    inTest(`await t.run("inner", (inner) => go(() => {
      try { inner.parallel().then(() => {}); console.log("in time"); } catch {}
    }));
    await sleep(1);`),
  ],
  [
    "another task's allocations during `allocsPerRun`",
    "true",
    inTest(`const x = new Atomic(0); go(() => [{}, {}]);
    console.log(allocsPerRun(1, () => { x.load(); x.load(); }) > 0);`),
  ],
  [
    "subtests that overlap and share what the race detector does not follow",
    "1",
    inTest(`const it = new DataView(new ArrayBuffer(1));
    const set = (n) => async () => { await sleep(1); it.setInt8(0, n); await sleep(n); };
    await Promise.all([t.run("a", set(1)), t.run("b", set(2))]);
    console.log(it.getInt8(0));`),
  ],
  [
    "the order in which one cancellation reaches two contexts",
    "a",
    `const [parent, cancel] = C.withCancel(C.background()); const made = chan(1);
    go(() => made.send(C.withCancel(parent)[0]));
    const [b] = C.withCancel(parent); const a = await made.recv();
    const first = Promise.race([a.done().recv().then(() => "a"), b.done().recv().then(() => "b")]);
    cancel(); console.log(await first);`,
  ],
  [
    "either of two contexts that one cancellation reaches, in a `select`",
    "b",
    `const [parent] = C.withTimeout(C.background(), 5);
    const [[a], [b]] = [C.withCancel(parent), C.withCancel(C.withCancel(parent)[0])];
    console.log((await select({ a: a.done(), b: b.done() })).case);`,
  ],
  [
    "a task that comes between an operation and a limit, in a plain function",
    "1 true",
    `const [group, x] = [new Group(), new Atomic(0)];
    go(() => console.log(x.load(), group.tryGo(() => {})));
    (() => { x.store(1); group.setLimit(0); })(); await sleep(1);`,
  ],
  [
    "a task that comes between an operation and a cleanup, in a plain function",
    "a\nb 1",
    inTest(`const x = new Atomic(0);
    go(() => { const seen = x.load(); t.cleanup(() => console.log("b", seen)); });
    (() => { x.store(1); t.cleanup(() => console.log("a")); })(); await sleep(1);`),
  ],
  [
    "a callback that another task lets run, late in a row of plain awaits",
    "1,2,woken,3",
    `const [c, seen] = [chan(), []]; const woken = c.recv().then(() => seen.push("woken"));
    go(() => c.close());
    for (const n of [1, 2, 3]) { await null; seen.push(n); }
    await woken; console.log(seen.join());`,
  ],
  [
    "another order of a `SyncMap`'s keys",
    "b",
    `const map = new SyncMap(); map.store("a", 0); map.store("b", 0);
    map.range((key) => { console.log(key); return false; });`,
  ],
  [
    "two tasks that add to one `DisposableStack`",
    "a\nb",
    `const [stack, all] = [new DisposableStack(), new WaitGroup()];
    for (const name of ["a", "b"]) all.go(() => stack.defer(() => console.log(name)));
    await all.wait(); stack.dispose();`,
  ],
];

test.for(PROGRAMS)("no proof rules out %s", expectNoFalseProof);

test("tasks that each wait on a context of their own are still proved", async () => {
  const source = `const [parent] = C.withTimeout(C.background(), 5);
    for (const _ of [1, 2]) go(() => C.withCancel(parent)[0].done().recv());
    await sleep(9);`;
  expect((await prove(source, {}, IMPORTS)).exhausted).toBe(true);
});
