import * as fc from "fast-check";
import { expect, test } from "vitest";
import { kindsOf, runMain } from "./run";

/** Ways to keep shared state: its declaration, a write and a read. */
const LOCATIONS = [
  (x: string) => [`let ${x} = 0;`, `${x}++;`, `${x} + 1;`],
  (x: string) => [`const ${x} = { n: 0 };`, `${x}.n += 1;`, `{ const { n } = ${x}; }`],
  (x: string) => [`const ${x} = [0, 0];`, `${x}[1] = 2;`, `${x}.join();`],
  (x: string) => [`const ${x} = [0];`, `${x}.push(1);`, `for (const item of ${x});`],
  (x: string) => [`const ${x} = new Map();`, `${x}.set("a", 1);`, `${x}.has("b");`],
  (x: string) => [`const ${x} = new Set();`, `${x}.add(1);`, `[...${x}];`],
  (x: string) => [
    `const ${x} = new (class { #n = 0; bump() { this.#n++; } get n() { return this.#n; } })();`,
    `${x}.bump();`,
    `${x}.n;`,
  ],
];

/** Ways for one task to order its access before another's: a declaration, a signal and a wait. */
const HANDOFFS = [
  (s: string) => [`const ${s} = chan();`, `await ${s}.send();`, `await ${s}.recv();`],
  (s: string) => [`const ${s} = chan();`, `await ${s}.recv();`, `await ${s}.send();`],
  (s: string) => [`const ${s} = chan(1);`, `await ${s}.send();`, `await select({ ${s} });`],
  (s: string) => [`const ${s} = chan();`, `${s}.close();`, `for await (const _ of ${s});`],
  (s: string) => [
    `const ${s} = new WaitGroup(); ${s}.add(1);`,
    `${s}.done();`,
    `await ${s}.wait();`,
  ],
  (s: string) => [`const ${s} = new Atomic(0);`, `${s}.store(1);`, `while (!${s}.load()) {}`],
  (s: string) => [
    `const ${s} = new Mutex(); await ${s}.lock();`,
    `${s}.unlock();`,
    `await ${s}.lock();`,
  ],
  (s: string) => [
    `const ${s} = Promise.withResolvers();`,
    `${s}.resolve();`,
    `await ${s}.promise;`,
  ],
];

/** Ways for tasks to take turns: a declaration, entering and leaving. */
const LOCKS = [
  (s: string) => [`const ${s} = new Mutex();`, `await ${s}.lock();`, `${s}.unlock();`],
  (s: string) => [`const ${s} = new RWMutex();`, `await ${s}.lock();`, `${s}.unlock();`],
  (s: string) => [`const ${s} = new Semaphore(1);`, `await ${s}.acquire();`, `${s}.release();`],
  (s: string) => [`const ${s} = chan(1);`, `await ${s}.send();`, `await ${s}.recv();`],
  (s: string) => [
    `const ${s} = new Atomic(0);`,
    `while (!${s}.compareAndSwap(0, 1)) {}`,
    `${s}.store(0);`,
  ],
];

const indexInto = (list: unknown[]) => fc.nat(list.length - 1);

/** A chain of tasks that share one location, each link kept in order by a lock or a hand-off. */
const group = fc.record({
  location: indexInto(LOCATIONS),
  lock: fc.option(indexInto(LOCKS), { freq: 2 }),
  tasks: fc.array(
    fc.record({ writes: fc.boolean(), handoff: indexInto(HANDOFFS), sleeps: fc.boolean() }),
    { minLength: 2, maxLength: 3 },
  ),
});

type Group = typeof group extends fc.Arbitrary<infer T> ? T : never;

/** With `broken`, the last task of the first group goes ahead without its synchronisation. */
function write(groups: Group[], broken: boolean): string {
  const parts = groups.map(({ location, lock, tasks }, g) => {
    const [declaration, write, read] = LOCATIONS[location](`x${g}`);
    const guard = lock === null ? null : LOCKS[lock](`lock${g}`);
    const links = tasks.map(({ handoff }, t) => HANDOFFS[handoff](`link${g}_${t}`));
    const bodies = tasks.map(({ writes, sleeps }, t) => {
      const isLast = t === tasks.length - 1;
      const access = `${sleeps ? "await sleep(1);" : ""} ${writes || t === 0 ? write : read}`;
      // It still does its part afterwards, so that nothing is left waiting.
      if (broken && g === 0 && isLast) return guard ? access : access + links[t - 1][2];
      if (guard) return guard[1] + access + guard[2];
      return (t > 0 ? links[t - 1][2] : "") + access + (isLast ? "" : links[t][1]);
    });
    const declarations = guard ? [guard[0]] : links.map(([link]) => link);
    return [
      declaration,
      ...declarations,
      ...bodies.map((body) => `all.go(async () => { ${body} });`),
    ];
  });
  return `const all = new WaitGroup();\n${parts.flat().join("\n")}\nawait all.wait();`;
}

test("synchronised programs get no finding, and with one synchronisation removed, a race", async () => {
  const property = fc.property(fc.array(group, { minLength: 1, maxLength: 3 }), async (groups) => {
    const [right, wrong] = [write(groups, false), write(groups, true)];
    expect((await runMain(right, { schedules: 30 })).findings, right).toEqual([]);
    expect(kindsOf(await runMain(wrong, { schedules: 30 })), wrong).toEqual(["race"]);
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});
