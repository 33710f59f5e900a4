import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { QuickJS } from "quickjs-wasi";
import { expect, test } from "vitest";
import { exportsOf } from "../../../lib/engine/sandbox/internals";
import { addFastPath } from "./fast-path";

const bytes = readFileSync(createRequire(import.meta.url).resolve("quickjs-wasi/quickjs.wasm"));
const original = await WebAssembly.compile(bytes);
const rewritten = await WebAssembly.compile(addFastPath(bytes));

// Each `make` gives a new value, so that the instruction under test holds its last reference.
const PRELUDE = `
  const shared = { a: 1 }, symbol = Symbol(), lines = [];
  const makers = [
    ...[0, -0, 1, -1, 2, 7, -7, 31, 32, 65536, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 0.5, NaN, "", "1", "a", 1n, 2n ** 70n,
      true, false, null, undefined, shared, symbol].map((value) => () => value),
    () => ({ a: {} }), () => [{}, 2], () => "a".repeat(3), () => Symbol(), () => () => {}, () => new Int32Array([-1, 2]),
    () => new Uint32Array([-1, 2]), () => [, 1], () => Object.freeze({ a: 1 }), () => Object.freeze([1]),
    () => Object.create(shared), () => Object.create(null), () => ({ get a() { return 5; }, set a(x) { lines.push("set"); } }),
    () => new Proxy({}, { get: () => 6 }), () => Object.create(new Proxy({}, { get: () => 7 })),
    () => { const o = {}; o.a = o; return o; }, () => { const o = []; o[0] = o; return o; },
    () => { const o = {}; for (let i = 0; i < 99; i++) o["k" + i] = i; o.a = 8; delete o.k7; return o; },
    () => { const o = new Int32Array(2); o.buffer.transfer(); return o; },
    () => new Int32Array(new Int32Array([3, 4]).buffer.transferToImmutable()),
    () => { const o = new Int32Array(new ArrayBuffer(8, { maxByteLength: 8 })); o.buffer.resize(4); return o; },
    () => new Int32Array(new Int32Array([3, 4, 5]).buffer, 4), () => (function () { return arguments; })(9),
  ];
  const show = (value) => Object.is(value, -0) ? "-0" : Object(value) === value ? typeof value : typeof value + String(value);
  const each = (body) => { for (const f of makers) for (const g of makers) {
    try { lines.push([body(f, g)].flat().map(show).join()); } catch (error) { lines.push(error.message); }
  } };`;

async function run(wasm, source) {
  let polls = 0;
  const vm = await QuickJS.create({
    wasm,
    maxStackSize: 100_000,
    interruptHandler: () => ++polls < 0,
    wasi: () => ({ clock_time_get: () => 0, random_get: () => 0 }),
  });
  const lines = vm.evalCode(`{ ${PRELUDE} ${source}; lines.join("\\n") }`).toString();
  const { memory, __stack_pointer } = exportsOf(vm);
  // Under the pointer is the C stack, which is left with other rubbish.
  const heap = new Uint8Array(memory.buffer, __stack_pointer.value);
  return { lines: lines.split("\n"), polls, heap: createHash("sha1").update(heap).digest("hex") };
}

const OPERATORS = "+ - * % << >> & | ^ < <= > >= === !== && || ??".split(" ");
const MANY = Array.from({ length: 300 }, (_, at) => `v${at}`);
const LONG = "lines.length; ".repeat(60);

test.for([
  ...OPERATORS.map((op) => `each((f, g) => f() ${op} g())`),
  "each((f) => { const x = f(); return [x === x, x !== x, x === null, x === undefined, !x, !f(), f() === null]; })",
  "each((f) => { const same = () => { const x = f(); return [x, x]; }; let [x, y] = same(); return [x, x = 0][0] === [y, y = 0][0]; })",
  "each((f) => { let a = f(), b = f(), c = f(), d = f(); return [a++, a, b--, b, ++c, --d]; })",
  "each((f, g) => { var a = f(), b = g(), c = f(); a += b; c++; return [a, c]; })",
  "each((f) => [f().a, f().length, f().missing, f().toString?.name])",
  "each((f) => { const x = f(); return [x.a, x.length, x.k98, x.k7, x.valueOf()]; })",
  "each((f, g) => { const x = f(); x.a = g(); f().a = g(); return [x.a = g(), x.a]; })",
  "each((f, g) => { 'use strict'; const x = f(); x.a = g(); x.length = 1; return x.a++; })",
  "each((f, g) => { const x = f(); return [x[g()], f()[g()]]; })",
  "each((f, g) => { const x = f(); x[0] = g(); f()[0] = g(); x[g()] = 3; return [x[0], x[1], x[2]]; })",
  "each((f, g) => { 'use strict'; const x = f(); return [x[g()] += 1, x[0]++, x[1] ||= 4, x[0]]; })",
  "class A { #p; constructor(p) { this.#p = p; } static p(a) { return a.#p; } } each((f) => [A.p(new A(f())), A.p(f())])",
  "each((f, g) => (function (a, b, c, d, e) { a = g(); e = f(); return [this, b = a, c = e, d = b, e = d, a]; }).call(f(), f(), g()))",
  "each((f, g) => { var a, b, c, d, e; return (() => { a = f(); e = g(); return [b = a, c = e, d = b, e = d, a]; })(); })",
  `each((f, g) => { var ${MANY}; v9 = f(); v299 = g(); return [v10 = v9, v298 = v299, v0, v1, -1, 100, 1000, 1e5, 0.5]; })`,
  "each((f) => { if (f()) x = 1; let x; return x; })",
  "each((f, g) => { if (f()) return x; const set = () => x = g(), get = () => x; if (g()) get(); let x = f(); set(); return get(); })",
  "each((f, g) => { for (let i = 0; i < 2; i++) { const x = f(); try { if (g()) throw x; } catch (e) { return e; } finally { i; } } })",
  `each((f, g) => { let n = 0; do { if (f()) { ${LONG} } else { ${LONG} } } while (g() && ++n < 2); return n; })`,
  "each((f, g) => { const x = f(); let a; [x.a = 1, x[0]] = [g(), g()]; ({ a, a: x[1] } = x); return a; })",
])("it gives QuickJS's own results, interrupts and heap: %s", async (source) => {
  const expected = await run(original, source);
  expect(new Set(expected.lines).size).toBeGreaterThan(1);
  expect(await run(rewritten, source)).toEqual(expected);
});

test("another build of QuickJS stops the build", () => {
  expect(() => addFastPath(bytes.subarray(1))).toThrow("not the pinned one");
});
