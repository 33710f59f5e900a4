// The brute-force model has only atomics, locks and channels. For all the rest, a proof is held
// against sampling, which knows nothing of dependence.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../random";
import { fuzzRuns } from "./fuzzing";
import { inTest, prove, sample } from "./searching";

interface Theme {
  shared: string;
  /** Expressions, whose values are recorded. `ID` is the task's number. */
  actions: string[];
  /** It runs as a test, and so has a `t`. */
  isTest?: boolean;
}

const THEMES: Record<string, Theme> = {
  counters: {
    shared: "const wg = new WaitGroup(); wg.add(1); const x = new Atomic(0);",
    actions: [
      "wg.add(1)",
      "wg.done()",
      "wg.done()",
      "(await wg.wait(), x.load())",
      "x.add(1)",
      "wg.go(() => x.add(1))",
      "wg.go(() => wg.go(() => x.add(1)))",
      "wg.go(() => wg.add(1))",
      "await Promise.race([wg.wait(), sleep(1)])",
      "numGoroutine()",
    ],
  },
  locks: {
    shared: "const mu = new Mutex(); let n = 0;",
    actions: [
      "(await mu.lock(), seen.push(n++), mu.unlock())",
      "(await mu.lock(), seen.push(n++), mu.unlock())",
      "(await mu.lock(), await sleep(1), seen.push(n++), mu.unlock())",
      "mu.tryLock() && (seen.push(n++), mu.unlock())",
      "await Promise.all([mu.lock().then(() => (seen.push(n++), mu.unlock())), sleep(0).then(() => seen.push('s'))])",
      "await sleep(1)",
    ],
  },
  readers: {
    shared: "const mu = new RWMutex(); let n = 0;",
    actions: [
      "(await mu.lock(), seen.push(n++), mu.unlock())",
      "(await mu.rLock(), seen.push(n), mu.rUnlock())",
      "(await mu.rLock(), await sleep(1), mu.rUnlock())",
      "mu.tryRLock() && (seen.push(n), mu.rUnlock())",
      "mu.tryLock() && (n++, mu.unlock())",
      "await sleep(1)",
    ],
  },
  channels: {
    shared: "const [a, b] = [chan(SIZE), chan()];",
    actions: [
      "await a.send(ID)",
      "await a.send(ID)",
      "await a.recv()",
      "await a.recv()",
      "await b.send(ID)",
      "await b.recv()",
      "a.close()",
      "a.length",
      "await select({ a, b })",
      "await select({ a: sending(a, ID), b, late: after(1) })",
      "await select({ a, default: true })",
      "await Promise.race([a.recv(), b.recv()])",
      "await (async () => { for await (const v of a) seen.push(v); })()",
      "await sleep(1)",
    ],
  },
  timers: {
    shared:
      "const x = new Atomic(0); const [timer, ticker] = [new Timer(SIZE), new Ticker(1)]; const later = afterFunc(1, () => x.add(1)); setTimeout(() => x.add(10), 1);",
    actions: [
      "await sleep(1)",
      "await sleep(1)",
      "await sleep(0)",
      "timer.stop()",
      "timer.reset(0)",
      "later.stop()",
      "later.reset(1)",
      "x.load()",
      "await select({ t: timer.c, default: true })",
      "await select({ t: timer.c, tick: ticker.c })",
      "await ticker.c.recv()",
      "ticker.stop()",
      "void afterFunc(0, () => x.add(100))",
      "clearTimeout(setTimeout(() => {}, 1))",
      "await new Promise((resolve) => setTimeout(resolve, 1))",
    ],
  },
  contexts: {
    shared:
      "const [ctx, cancel] = C.withTimeout(C.background(), 1); const [child, stop] = C.withCancel(ctx); const [sem, x, c] = [new Semaphore(1), new Atomic(0), chan()]; const limiter = new Limiter(1000, 1); const undo = C.afterFunc(child, () => x.add(1));",
    actions: [
      "cancel()",
      "stop()",
      "child.err()?.message",
      "C.withCancel(child)[0].err()?.message",
      "await sleep(1)",
      "undo()",
      "x.load()",
      "await select({ done: child.done(), c })",
      "await c.send(ID)",
      "await sem.acquire(child)",
      "await sem.acquire()",
      "sem.release()",
      "sem.tryAcquire()",
      "await limiter.wait(child)",
      "limiter.allow()",
    ],
  },
  groups: {
    shared:
      "const [group, ctx] = withContext(C.background()); if (SIZE) group.setLimit(1); const x = new Atomic(0);",
    actions: [
      "await group.go(() => x.add(1))",
      "await group.go(() => { throw new Error('ID'); })",
      "group.tryGo(() => x.add(1))",
      "await group.go(() => group.tryGo(() => x.add(1)))",
      "(await group.wait(), x.load())",
      "ctx.err()?.message",
      "x.load()",
    ],
  },
  flights: {
    shared:
      "const [once, flights, map, x] = [new Once(), new Flights(), new SyncMap(), new Atomic(0)]; const pool = new Pool(() => 'new'); const mu = new Mutex(); const cond = new Cond(mu);",
    actions: [
      "(await once.do(() => x.store(ID)), x.load())",
      "await flights.do('k', async () => x.add(1))",
      "flights.forget('k')",
      "x.load()",
      "map.loadOrStore('k', ID)",
      "map.load('k')",
      "map.delete('k')",
      "pool.put(ID)",
      "pool.get()",
      "(await mu.lock(), await cond.wait(), mu.unlock())",
      "cond.signal()",
      "cond.broadcast()",
    ],
  },
  promises: {
    shared:
      "const [p, q, x] = [Promise.withResolvers(), Promise.withResolvers(), new Atomic(0)]; const c = chan(); const received = c.recv(); const worked = (async () => { await sleep(0); return x.add(1); })(); let plain = 0;",
    actions: [
      "p.resolve(ID)",
      "q.resolve(-ID)",
      "await p.promise",
      "await Promise.race([p.promise, q.promise, received])",
      "await worked",
      "await c.send(ID)",
      "x.add(1)",
      "void p.promise.then(() => seen.push(x.load()))",
      "console.log(ID)",
      "plain++",
    ],
  },
  "calls that are awaited later": {
    shared:
      "const [c, x, mu, wg] = [chan(SIZE), new Atomic(0), new Mutex(), new WaitGroup()]; wg.add(1);",
    actions: [
      ...["c.recv()", "c.send(ID)", "wg.wait()", "mu.lock().then(() => mu.unlock())"].map(
        (call) =>
          `await (async () => { const later = ${call}; await gosched(); seen.push(x.load()); return await later; })()`,
      ),
      "(x.add(1), await c.send(ID))",
      "(x.add(1), await c.recv())",
      "(x.add(1), wg.done())",
      "(await mu.lock(), x.add(1), mu.unlock())",
      "(x.add(1), c.close())",
    ],
  },
  tickers: {
    shared: "const [ticker, timer, c] = [new Ticker(1), new Timer(SIZE), chan()];",
    actions: [
      "await ticker.c.recv()",
      "ticker.reset(2)",
      "ticker.stop()",
      "timer.reset(1)",
      "await sleep(1)",
      "await sleep(2)",
      "await select({ tick: ticker.c, c, t: timer.c })",
      "await select({ tick: ticker.c, default: true })",
      "await select({ c: sending(c, ID), default: true })",
      "await Promise.race([ticker.c.recv().then(() => 'tick'), timer.c.recv()])",
    ],
  },
  tests: {
    isTest: true,
    shared: "const x = new Atomic(0);",
    actions: [
      "x.add(1)",
      "t.cleanup(() => console.log(ID, x.load()))",
      "x.load() && t.skip()",
      "await t.run('same', ({ name }) => { seen.push(name, x.add(1)); })",
      "await t.run('parallel', async (t) => { await t.parallel(); console.log(ID); })",
      "numGoroutine()",
      "await eventually(t, () => (seen.push(x.load()), now() > 0), 3, 1)",
      "await sleep(1)",
    ],
  },
  spins: {
    shared:
      "const [x, y] = [new Atomic(0), new Atomic(0)]; go(async () => { await sleep(2); x.store(1); y.store(1); });",
    actions: [
      "x.swap(1)",
      "y.swap(1)",
      "x.swap(0) && x.store(1)",
      "y.load()",
      "await sleep(1)",
      "(() => { while (!x.load()); return now(); })()",
      "(() => { for (;;) { if (x.load()) return 'x'; if (y.load()) return 'y'; } })()",
      "await (async () => { while (!(x.load() && y.load())) await gosched(); return now(); })()",
    ],
  },
};

const IMPORTS = `import * as C from "go/context"; import { withContext } from "go/errgroup";
  import { Limiter } from "go/rate"; import { Group as Flights } from "go/singleflight";
  import { eventually } from "go/assert";`;

const SHAPES = [
  [1, 1],
  [2, 1],
  [2, 2],
  [2, 2],
  [3, 1],
  [3, 2],
  [1, 1, 1],
  [2, 1, 1],
  [2, 2, 1],
];

function program(random: Random, { shared, actions }: Theme): string {
  const tasks = random.oneOf(SHAPES).map((length, at) => {
    const steps = Array.from({ length }, () => random.oneOf(actions).replaceAll("ID", `${at + 1}`));
    const body = steps.map(
      (step) => `try { seen.push(${step}); } catch (error) { seen.push(error.message); }`,
    );
    return `go(async () => { const seen = all[${at}];\n  ${body.join("\n  ")} });`;
  });
  // Printing never races, and so needs nothing that would order the tasks.
  return `${shared.replaceAll("SIZE", `${random.below(3)}`)} const all = [[], [], []];
${tasks.join("\n")}
await sleep(100); console.dir(all, { depth: 9 });`;
}

test.for(Object.keys(THEMES))(
  "sampling finds nothing that a proof has missed: %s",
  async (name) => {
    let [tried, proved] = [0, 0];
    const property = fc.property(fc.noBias(fc.nat()), async (seed) => {
      const body = program(new Random(seed), THEMES[name]);
      const source = THEMES[name].isTest ? inTest(body) : body;
      const proof = await prove(source, { schedules: 400 }, IMPORTS);
      tried++;
      if (!proof.exhausted) return;
      proved++;
      // A race, a panic or a fatal error ends a real search, and what follows it is not covered.
      if (proof.findings.some(({ kind }) => kind !== "leak")) return;
      const { outcomes } = await sample(source, { schedules: 120 }, IMPORTS);
      const missed = outcomes.filter((outcome) => !proof.outcomes.includes(outcome));
      if (missed.length > 0) throw new Error(`Missed:\n${missed.join("")}\nin:\n${body}`);
    });
    await fc.assert(property, { ...fuzzRuns(20), endOnFailure: true });
    expect(proved / tried, "the share that was proved").toBeGreaterThan(0.5);
  },
);
