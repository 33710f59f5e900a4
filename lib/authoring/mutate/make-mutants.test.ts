import { expect, test } from "vitest";
import { typeFaults } from "../check/type-check";
import { makeMutants, type Mutation } from "./make-mutants";

const HEAD = `import { chan, go } from "go";
import { Atomic } from "go/atomic";
import { type Context, withTimeout } from "go/context";
import { Cond, Mutex, RWMutex, SyncMap, WaitGroup } from "go/sync";
declare const save: (n?: unknown) => Promise<number>, ctx: Context, items: number[];
const mu = new Mutex(), rw = new RWMutex(), cond = new Cond(mu), wg = new WaitGroup();
const n = new Atomic(0), map = new SyncMap<string, number>(), out = chan<number>();
let count = 0;
`;
const program = (body: string): string =>
  `${HEAD}export async function f(size: number) { ${body} }`;
const mutantsOf = (text: string): Promise<Mutation[]> => makeMutants({ "a.ts": text }, ["a.ts"]);
const made = async (operator: string, body: string): Promise<string[]> =>
  (await mutantsOf(program(body)))
    .filter(({ name }) => name.startsWith(operator))
    .map(({ forms }) => forms[0]);
const bodyOf = (text: string): string =>
  /f\(size: number\) \{(.*)\}$/s.exec(text)![1].replace(/\s+/g, " ").trim();

const LOCKED = "await mu.lock(); const c = count; count = c + 1; mu.unlock();";
const MISTAKES = [
  ["drop-await", "await save();", "save();"],
  [
    "drop-await",
    "try { return await save(); } finally { out.close(); }",
    "try { return save(); } finally { out.close(); }",
  ],
  ["sleep-for-await", "if (size) await save();", "if (size) { save(); await sleep(100); }"],
  ["sleep-for-await", "await wg.wait();", "await sleep(100);"],
  [
    "remove-lock",
    "await mu.lock(); if (count) { mu.unlock(); return; } mu.unlock();",
    "if (count) { return; }",
  ],
  ["narrow-lock (before", LOCKED, "const c = count; await mu.lock(); count = c + 1; mu.unlock();"],
  [
    "narrow-lock (after the",
    LOCKED,
    "await mu.lock(); const c = count; mu.unlock(); count = c + 1;",
  ],
  [
    "narrow-lock (after a",
    LOCKED,
    "await mu.lock(); const c = count; mu.unlock(); await mu.lock(); count = c + 1; mu.unlock();",
  ],
  [
    "share-lock",
    "await rw.lock(); count++; rw.unlock();",
    "await rw.rLock(); count++; rw.rUnlock();",
  ],
  ["split-atomic", "n.add(1);", "n.store(n.load() + (1));"],
  ["split-atomic (read", "return n.add(-1) === 0;", "return (n.add(-1), n.load()) === 0;"],
  ["split-atomic", "return n.swap(1);", "return ((old) => (n.store(1), old))(n.load());"],
  [
    "split-atomic",
    "return n.compareAndSwap(0, 1);",
    "return (n.load() === (0) && (n.store(1), true));",
  ],
  [
    "split-atomic",
    'return map.loadOrStore("k", 1);',
    'return ((old, made = 1) => (old[1] ? old : (map.store("k", made), [made, false] as const)))(map.load("k"));',
  ],
  ["signal-for-broadcast", "cond.broadcast();", "cond.signal();"],
  ["if-for-while", "while (!count) await cond.wait();", "if (!count) await cond.wait();"],
  [
    "few-tries",
    "for (;;) if (n.compareAndSwap(0, 1)) return;",
    "for (let tries = 0; tries < 2; tries++) if (n.compareAndSwap(0, 1)) return; return;",
  ],
  ["constant-size", "return chan(size);", "return chan(10);"],
  [
    "constant-size",
    "for (let i = 0; i < size; i++) go(save);",
    "for (let i = 0; i < 10; i++) go(save);",
  ],
  [
    "cap-tasks",
    "for (const i of items) go(() => save(i));",
    "const slots = new Semaphore(10); for (const i of items) go(() => slots.acquire().then(() => save(i)).finally(() => slots.release()));",
  ],
  [
    "drop-finally",
    "try { await save(); } finally { out.close(); }",
    "{ await save(); } { out.close(); }",
  ],
  [
    "drop-finally",
    "try { return await save(); } finally { out.close(); }",
    "let failed = false; try { return await save(); } catch (error) { failed = true; throw error; } finally { if (!failed) { out.close(); } }",
  ],
  ["drop-finally", "using a = new DisposableStack();", "const a = new DisposableStack();"],
  ["drop-close", "if (size) out.close();", "if (size) {}"],
  [
    "drop-close",
    "const [c, stop] = withTimeout(ctx, 1); await save(c); stop();",
    "const [c, stop] = withTimeout(ctx, 1); await save(c);",
  ],
  ["move-check", "await save(); if (ctx.err()) return;", "if (ctx.err()) return; await save();"],
  [
    "check-before-try",
    "await save(); try { if (count) return; } finally { out.close(); }",
    "await save(); if (count) return; try { if (count) return; } finally { out.close(); }",
  ],
  ["drop-check", "if (ctx.err()) return; count++;", "count++;"],
  ["swap-statements", "await wg.wait(); out.close();", "out.close(); await wg.wait();"],
  ["swap-statements", "count = 1; go(() => save(count));", "go(() => save(count)); count = 1;"],
];

test("each operator makes its mistake, and that compiles", async () => {
  const files: Record<string, string> = {};
  for (const [index, [operator, before, after]] of MISTAKES.entries()) {
    const texts = await made(operator, before);
    expect.soft(texts.map(bodyOf), operator).toEqual([after]);
    files[`${index}.ts`] = texts[0] ?? "";
  }
  expect(await typeFaults(files)).toEqual([]);
});

test.each([
  ["drop-await", "return await save();"],
  ["drop-await", "go(async () => { await out.send(1); });"],
  ["sleep-for-await", "async function own() { await mu.lock(); mu.unlock(); } await own();"],
  [
    "remove-lock",
    "const door = { async lock() {}, unlock() {} }; await door.lock(); door.unlock();",
  ],
  ["split-atomic", "await mu.lock(); n.add(1); mu.unlock();"],
  ["if-for-while", "while (size > 0) size--;"],
  ["constant-size", "const ROOM = 4; return chan(ROOM * 2);"],
  ["drop-finally", "try { count++; } finally { mu.unlock(); }"],
  ["drop-close", "const [c, stop] = withTimeout(ctx, 1); await c.done().recv(); stop();"],
  ["move-check", "await save(); if (size < 0) return;"],
  ["swap-statements", "const a = chan(); const b = new Mutex(); go(save); go(() => save(1));"],
  ["swap-statements", "const got = await save(); await out.send(got);"],
  ["swap-statements", "await mu.lock(); count++; cond.signal(); mu.unlock();"],
  ["swap-statements", "count = 1; go(() => save());"],
])("%s leaves alone what is harmless: %s", async (operator, body) => {
  expect(await made(operator, body)).toEqual([]);
});

test("names are unique, and outlive layout and edits to other lines", async () => {
  const names = async (body: string): Promise<string[]> =>
    (await mutantsOf(program(body))).map(({ name }) => name);
  const before = await names('while (count) { await save("a"); await save("a"); }');
  expect(before).toContain('drop-await in a.ts f: await save("a") (2)');
  const after = await names(
    "\nwhile (count) {\n size++; // why\n await save(\n'a',\n);\n await save('a') }",
  );
  expect(after).toEqual(expect.arrayContaining(before));
});

test("a function that is given, and has no concurrency, is left alone", async () => {
  const text = "export function f(seen: Set<number>) { seen.delete(1); }";
  expect(await mutantsOf(text)).toHaveLength(1);
  expect(await makeMutants({ "a.ts": text }, ["a.ts"], { "a.ts": text })).toEqual([]);
});
