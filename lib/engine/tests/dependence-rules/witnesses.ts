// For each rule of dependence, a tiny program that is proved wrongly without it. A rule often shows
// only if the first schedule has its two steps one way round, so it matters which side `main` has.
import type { RunOptions } from "../../job";
import { inTest, type Source } from "../searching";

export interface Witness {
  rules: string[];
  source: Source;
  options?: RunOptions;
}

export const IMPORTS = `import * as C from "go/context"; import { Group } from "go/errgroup";
  import { Limiter } from "go/rate"; import { Group as Flights } from "go/singleflight";
  import { Recorder, Tally } from "go/scenario";`;

function witness(rules: string | string[], source: Source, options?: RunOptions): Witness {
  return { rules: [rules].flat(), source, options };
}

/** `main` evaluates `first` while a task evaluates `second`. Both are printed, and then `last`. */
function both(shared: string, first: string, second: string, last = "0"): string {
  const record = (at: number, value: string) =>
    `try { seen[${at}] = (${value}); } catch (error) { seen[${at}] = error.message; }`;
  return `const seen = [0, 0]; ${shared}
    go(async () => { ${record(1, second)} }); ${record(0, first)}
    await sleep(99); console.log("%j", [${last}], seen);`;
}

/** Whether a call had to wait, which only a task that goes on meanwhile can tell. */
const atOnce = (call: string) => `await Promise.race([${call}, "waits"])`;

/** One task takes from two channels at once, by `start`, while it and another send. */
const twoAtOnce = (start: string) => `const [a, b, seen] = [chan(), chan(), []];
  async function take(c) { await null; seen.push(await c.recv()); }
  async function* takes(c) { await take(c); }
  ${start.replaceAll("$", "a")}; ${start.replaceAll("$", "b")};
  go(async () => { await sleep(5); await b.send("b"); });
  await sleep(5); await a.send("a"); await sleep(1); console.log(seen);`;

const X = "const x = new Atomic(0);";
const ORDERED = `${X} let plain = 0;`;

const ATOMICS = [
  witness(
    [
      "go/atomic Atomic.load begin",
      "go/atomic Atomic.store begin",
      "kernel/footprint touchSubject touch 2",
      "kernel/operation begin touchSubject",
      "Read with Write",
    ],
    both(X, "x.load()", "x.store(1)"),
  ),
  witness("Write with Write", both(X, "x.store(1)", "x.store(2)", "x.load()")),
  witness("go/atomic Atomic.#update touch", both(X, "x.load()", "x.swap(1)")),
  witness("go/atomic Atomic.compareAndSwap touch", both(X, "x.compareAndSwap(1, 2)", "x.store(1)")),
  witness("Write with Rewrite", both(X, "x.swap(0)", "x.store(1)")),
  // A write of the same value shows only in the race that it prevents.
  witness("Read with Rewrite", both(ORDERED, "plain = 1, x.swap(0)", "x.load(), plain")),
  witness("Rewrite with Rewrite", both(ORDERED, "plain = 1, x.swap(0)", "x.swap(0), plain")),
  // A loop that changes the value does not spin.
  witness(
    "go/atomic Atomic.#update write",
    `${X} go(() => { while (x.swap(x.load() + 1) < 2); }); console.log(x.load());`,
  ),
];

const EMPTY = "const c = chan(1);";
const FULL = "const c = chan(2); await c.send(1); await c.send(2);";
const POLL = "await select({ c, default: true })";

const CHANNELS = [
  witness(
    [
      "go/channel Chan.length begin",
      "go/channel Chan.send touch",
      "go/channel-core ChannelCore.touch touch",
      "Read with Send",
    ],
    both(EMPTY, "c.length", "await c.send(1)"),
  ),
  witness(
    ["go/channel receive touch", "Read with Receive"],
    both(FULL, "c.length", "await c.recv()"),
  ),
  witness(["go/channel Chan.close touch", "Read with Close"], both(EMPTY, POLL, "c.close()")),
  witness("Write with Close", both(EMPTY, "c.close()", POLL)),
  witness(
    "Write with Send",
    both(
      "const c = chan(2);",
      "await c.send(1)",
      "await select({ c: sending(c, 2) })",
      "await c.recv()",
    ),
  ),
  witness("Write with Receive", both(FULL, "await c.recv()", POLL)),
  witness("Receive with Receive", both(FULL, "await c.recv()", "await c.recv()")),
  witness(
    "Send with Send",
    both("const c = chan(2);", "await c.send(1)", "await c.send(2)", "await c.recv()"),
  ),
  witness("Send with Close", both(EMPTY, "c.close()", "await c.send(1)")),
  witness("Close with Close", both(EMPTY, "c.close()", "c.close()")),
  witness(
    ["go/channel receive write", "kernel/footprint isSequential noteCall"],
    both(EMPTY, "await c.send(1)", atOnce("c.recv()")),
  ),
  witness("go/channel Chan.send write", both(FULL, "await c.recv()", atOnce("c.send(3)"))),
  witness(["go/select select touch", "go/select select write"], both(FULL, POLL, POLL)),
  witness(
    "go/select waitForAny touch",
    both(
      "const [a, b] = [chan(1), chan(1)]; go(() => select({ a, b })); await sleep(1);",
      "await a.send(1)",
      "await b.send(1)",
      "a.length",
    ),
  ),
];

const MUTEX = "const mu = new Mutex();";
const HELD = `${MUTEX} await mu.lock();`;
const RW = "const mu = new RWMutex();";
const WAITING = `${X} const cond = new Cond({ lock: async () => {}, unlock() {} });`;
const signalled = (signal: string) =>
  both(WAITING, `cond.${signal}(), await sleep(1), cond.signal()`, "await cond.wait(), now()");

const LOCKS = [
  witness(
    "go/mutex Mutex.lock touch",
    both(MUTEX, "await mu.lock()", "mu.tryLock() && mu.unlock()"),
  ),
  witness("go/mutex Mutex.lock write", both(HELD, "mu.unlock()", atOnce("mu.lock()"))),
  witness(
    ["go/mutex Mutex.tryLock touch", "go/mutex Mutex.tryLock write"],
    both(MUTEX, "mu.tryLock()", "mu.tryLock()"),
  ),
  witness("go/mutex Mutex.unlock touch", both(HELD, "mu.unlock()", "mu.tryLock()")),
  witness("go/mutex Mutex.unlock write", both(MUTEX, "await mu.lock()", "mu.unlock()")),
  witness(
    "go/lock-core LockCore.run touch",
    `${HELD} go(() => mu.lock()); await sleep(1);
    mu.unlock(); await gosched(); console.log(mu.tryLock() && mu.unlock());`,
  ),
  witness(
    [
      "go/rw-mutex RWMutex.tryLock touch",
      "go/rw-mutex RWMutex.tryRLock #touchAsReader",
      "go/rw-mutex RWMutex.#touchAsReader touch",
      "Write with Share",
    ],
    both(RW, "mu.tryRLock()", "mu.tryLock()"),
  ),
  witness(
    "go/rw-mutex RWMutex.lock touch",
    both(RW, "mu.tryRLock() && (await sleep(1), mu.rUnlock())", "await mu.lock()"),
  ),
  witness(
    "go/rw-mutex RWMutex.unlock touch",
    both(`${RW} await mu.lock();`, "mu.unlock()", "mu.tryLock()"),
  ),
  witness(
    "go/rw-mutex RWMutex.rLock #touchAsReader",
    both(RW, "await mu.rLock()", "mu.tryLock() && mu.unlock()"),
  ),
  witness(
    "go/rw-mutex RWMutex.rUnlock #touchAsReader",
    both(`${RW} await mu.rLock();`, "mu.rUnlock()", "mu.tryLock()"),
  ),
  witness("go/rw-mutex RWMutex.#touchAsReader write", both(RW, "await mu.rLock()", "mu.rUnlock()")),
  witness(["go/cond Cond.wait begin", "go/cond Cond.signal begin"], signalled("signal")),
  witness("go/cond Cond.broadcast begin", signalled("broadcast")),
];

const WG = "const wg = new WaitGroup();";
const GROUP = "const group = new Group();";
const FAIL = (message: string) => `await group.go(() => { throw new Error("${message}"); })`;
const BRIEFLY = "wg.add(1), await sleep(1), wg.done()";

const COUNTERS = [
  witness(
    [
      "go/wait-group Counter.add touch",
      "go/wait-group Counter.wait touch",
      "go/wait-group Counter.touch touch",
    ],
    both(WG, "await wg.wait(), now()", BRIEFLY),
  ),
  witness(
    ["go/wait-group Counter.touch write", "Write with Done"],
    both(`${WG} wg.add(1);`, "wg.done()", atOnce("wg.wait()")),
  ),
  witness("Write with Add", both(WG, BRIEFLY, atOnce("wg.wait()"))),
  witness(
    "Write with Wait",
    both(WG, "await wg.wait(), now()", `${atOnce("wg.wait()")}, ${BRIEFLY}`),
  ),
  witness(
    "go/wait-group WaitGroup.wait touch",
    both(
      `${WG} wg.add(1);`,
      "await wg.wait()",
      "await sleep(1), wg.done(), await gosched(), wg.add(1)",
    ),
  ),
  witness(
    "go/errgroup Group.setLimit touch",
    both(GROUP, "group.tryGo(() => sleep(1))", "group.setLimit(0)"),
  ),
  witness(
    "Write with CoveredAdd",
    `${GROUP} await group.go(async () => { console.log(group.tryGo(() => sleep(1))); await sleep(2); });
    await gosched(); group.setLimit(0); await sleep(9);`,
  ),
  witness(
    "go/errgroup Group.#tryStart touch",
    `${GROUP} group.setLimit(1); await group.go(() => {}); console.log(group.tryGo(() => {}));`,
  ),
  witness(
    "go/errgroup Group.#ended touch",
    `${GROUP} ${FAIL("a")}; ${FAIL("b")}; await sleep(1);
    try { await group.wait(); } catch (error) { console.log(error.message); }`,
  ),
  witness(
    "go/errgroup Group.wait touch",
    `${GROUP} const waited = group.wait(); group.tryGo(() => { throw new Error("late"); });
    try { await waited; } catch (error) { console.log(error.message); }`,
  ),
];

const CONTEXT = "const [ctx, cancel] = C.withCancel(C.background());";
const SEMAPHORE = "const sem = new Semaphore(2); await sem.acquire();";
const LIMITER = `${CONTEXT} const limiter = new Limiter(100, 2);`;
/** Starts a call that has to wait, until it is cancelled. */
const queued = (call: string) =>
  `go(async () => { try { await ${call}; } catch {} }); await sleep(10);`;

const CONTEXTS = [
  witness(
    [
      "go/context Cancellation.cancel touch",
      "go/context Cancellation.cancel write",
      "go/context Cancellation.observe touch",
      "go/context DoneChannel.touch touch",
    ],
    both(`${CONTEXT} ${SEMAPHORE}`, "await sem.acquire(ctx)", "cancel()"),
  ),
  witness(
    "go/context Cancellation.listen touch",
    both(
      `${CONTEXT} const [child, stop] = C.withCancelCause(ctx);`,
      "stop('own')",
      "cancel()",
      "C.cause(child)",
    ),
  ),
  witness(
    "go/context afterFunc begin",
    both(`${CONTEXT} const stop = C.afterFunc(ctx, () => {});`, "stop()", "stop()"),
  ),
  witness(
    ["go/semaphore Semaphore.release begin", "go/semaphore Semaphore.tryAcquire touch"],
    both(SEMAPHORE, "sem.tryAcquire(2)", "sem.release()"),
  ),
  witness(
    "go/semaphore Semaphore.acquire begin",
    both(SEMAPHORE, "await sem.acquire()", "sem.tryAcquire() && sem.release()"),
  ),
  witness(
    "go/semaphore Semaphore.#unlessCancelled touch",
    both(
      `${CONTEXT} ${SEMAPHORE} ${queued("sem.acquire(ctx, 2)")}`,
      "sem.tryAcquire()",
      "cancel()",
    ),
  ),
  witness(
    ["go/rate Limiter.allow touch", "go/rate Limiter.wait begin"],
    both(LIMITER, "limiter.allow(2)", "await limiter.wait(ctx)"),
  ),
  witness(
    "go/rate Limiter.wait touch",
    both(
      `${LIMITER} limiter.allow(2); ${queued("limiter.wait(ctx, 2)")}`,
      "limiter.allow()",
      "cancel()",
    ),
  ),
];

const MAP = "const map = new SyncMap(); map.store('k', 1);";
const KEYS = "const keys = []; const visit = (...entry) => void keys.push(entry);";

const TABLES = [
  ...[
    "store('k', 2)",
    "swap('k', 2)",
    "compareAndSwap('k', 1, 2)",
    "loadAndDelete('k')",
    "compareAndDelete('k', 1)",
    "delete('k')",
    "clear()",
  ].map((call) =>
    witness(
      `go/sync-map SyncMap.${call.split("(")[0]} begin`,
      both(MAP, "map.load('k')", `map.${call}`),
    ),
  ),
  witness(
    ["go/sync-map SyncMap.load begin", "go/sync-map SyncMap.loadOrStore begin"],
    both(MAP, "map.load('new')", "map.loadOrStore('new', 2)"),
  ),
  witness(
    "go/sync-map SyncMap.range begin",
    both(`const map = new SyncMap(); ${KEYS}`, "map.range(visit)", "map.store('k', 1)", "keys"),
  ),
  witness(
    ["go/pool Pool.get begin", "go/pool Pool.put begin"],
    both("const pool = new Pool(() => 'new');", "pool.get()", "pool.put('used')"),
  ),
  witness(
    "go/once Once.do begin",
    both(
      `${X} const once = new Once();`,
      "await once.do(() => (x.store(1), sleep(1)))",
      "await once.do(() => (x.store(2), sleep(1)))",
      "x.load()",
    ),
  ),
  witness(
    "go/once Flight.lead touch",
    both(
      "const once = new Once(); const led = once.do(() => sleep(1));",
      "await led",
      `await sleep(1), ${atOnce("once.do(() => {})")}`,
    ),
  ),
  witness(
    "go/singleflight SingleflightGroup.#synchronise touch",
    both(
      "const flights = new Flights();",
      "await flights.do('k', () => sleep(1))",
      "await sleep(1), await flights.do('k', () => 2)",
    ),
  ),
];

const TIMERS = [
  witness(
    "go/timer-core TimerCore.run touch",
    "const timer = afterFunc(1, () => {}); await sleep(1); console.log(timer.stop());",
  ),
  witness(
    ["go/time TimerChannel.silence touch", "go/time TimerChannel.touch touch"],
    both("const timer = new Timer(1); const { c } = timer; await sleep(2);", POLL, "timer.stop()"),
  ),
  witness(
    "js/timers schedule touch",
    both("", "setTimeout(() => {}, 1)", "setTimeout(() => {}, 2)"),
  ),
  // It clears a timeout whose number it has guessed.
  witness(
    "js/timers clear touch",
    both(
      "const own = setTimeout(() => {}, 1);",
      "clearTimeout(own + 1)",
      "setTimeout(() => console.log('fired'), 2)",
    ),
  ),
];

const CALL = "const call = (async () => { await sleep(1); return 'ended'; })();";

const PROMISES = [
  witness(
    [
      "kernel/operation wake touch",
      "kernel/promise publish noteCall",
      "kernel/footprint noteCall branch",
    ],
    twoAtOnce("void take($)"),
  ),
  witness("kernel/promise promiseOfClass branch", twoAtOnce("Promise.resolve($).then(take)")),
  witness(
    "kernel/promise follow branch",
    twoAtOnce("await { then: async (r) => { await null; r(); await take($); } }"),
  ),
  witness(
    ["kernel/task count touch", "kernel/panic checkRejections touch"],
    `afterFunc(1, () => {}); await sleep(1);
    const failed = Promise.reject(1); await sleep(1); await failed.catch(() => {});`,
  ),
  witness("js/timers queueMicrotask branch", twoAtOnce("queueMicrotask(() => take($))")),
  witness("js/timers schedule branch", twoAtOnce("setTimeout(take, 2, $)")),
  witness("js/async-generator GeneratorFrame.request branch", twoAtOnce("void takes($).next()")),
  witness(
    "kernel/promise settlers.once touch",
    both(
      "const { promise, resolve } = Promise.withResolvers();",
      "resolve(1)",
      "resolve(2)",
      "await promise",
    ),
  ),
  witness(
    ["kernel/cell subscribe touchSharedPromise", "kernel/cell touchSharedPromise touch"],
    both(CALL, "0", `await sleep(1), ${atOnce("call")}`),
  ),
  witness(
    "kernel/cell settle touchSharedPromise",
    both(
      "const call = (async () => { await sleep(1); await gosched(); return 'ended'; })();",
      "0",
      `await sleep(1), ${atOnce("call")}`,
    ),
  ),
];

const LIST = "const list = [];";

const UNOFFERED = [
  witness(
    "hooks/collections noteAdvance touch",
    both("const ids = (function* () { yield 1; yield 2; })();", "ids.next()", "ids.next()"),
  ),
  witness(
    "hooks/access addKey touch",
    `const [record, all] = [{}, new WaitGroup()];
    all.go(() => { record.a = 1; }); all.go(() => { record.b = 1; });
    await all.wait(); console.log(Object.keys(record).join());`,
  ),
  witness(
    "js/async-generator GeneratorFrame.request touch",
    both(
      "const ids = (async function* () { await sleep(1); yield 1; yield 2; })();",
      "await ids.next()",
      "await ids.next()",
    ),
  ),
  // A generator that is idle goes on at once, and one that is busy only later.
  witness(
    "js/async-generator GeneratorFrame.answer touch",
    both(
      `${X} const ids = (async function* () { await sleep(1); yield 1; x.store(1); })();
      void ids.next();`,
      "0",
      "await sleep(1), ids.next(), x.load()",
    ),
  ),
  witness("js/format-value formatValue touch", both(LIST, "console.log(list)", "list.push(1)")),
  witness("js/format-parts fill touch", both(LIST, "console.log('%j', list)", "list.push(1)")),
  witness("js/console table touch", both(LIST, "console.table(list)", "list.push(1)")),
];

const PROGRAMS = [
  witness(
    ["js/console beginPrinting touch", "kernel/ending markReturned touch"],
    "go(() => console.log('in time'));",
  ),
  witness(
    ["go/runtime numGoroutine begin", "kernel/footprint touchSubject touch"],
    "go(() => {}); console.log(numGoroutine());",
  ),
  witness(
    ["hooks/access step touch", "hooks/access step write"],
    "let n = 0; go(() => { n = 1; }); console.log(n);",
    { race: false },
  ),
];

const TESTS = [
  witness(
    ["library-support SyncPoint.share touch", "library-support SyncPoint.look begin"],
    both("const tally = new Tally();", "tally.count()", "tally.add()"),
  ),
  witness(
    "library-support SyncPoint.change begin",
    both("const calls = new Recorder();", "calls.running()", "!calls.begin()"),
  ),
  witness(
    ["testing/test-run TestRun.goParallel touch", "testing/test-run TestRun.resumeParent touch"],
    inTest(`await t.run("inner", (inner) => go(async () => {
      try { await inner.parallel(); } catch { console.log("late"); }
    })); await sleep(1);`),
  ),
  witness(
    ["testing/tb TB.cleanup touch", "testing/test-run TestRun.nextCleanup touch"],
    inTest("go(() => t.cleanup(() => console.log('cleaned')));"),
  ),
  witness(
    "testing/t runChild begin",
    inTest(`go(() => t.run("same", () => sleep(1)));
      await t.run("same", async ({ name }) => { await sleep(2); console.log(name); });`),
  ),
  witness("testing/registry outputSoFar touch", {
    testFile: `testMain(async (m) => { await m.run(); await sleep(1); });
      example("it", () => go(() => console.log("late")), { output: "" });`,
  }),
  witness("testing/runner runRegistered.start begin", {
    testFile: `test("it", () => sleep(1));
      testMain(async (m) => { ${both("", "await m.run()", "await m.run()")} });`,
  }),
];

export const WITNESSES: Witness[] = [
  ATOMICS,
  CHANNELS,
  LOCKS,
  COUNTERS,
  CONTEXTS,
  TABLES,
  TIMERS,
  PROMISES,
  UNOFFERED,
  PROGRAMS,
  TESTS,
].flat();
