import { describe, expect, test } from "vitest";
import type { Report } from "../../report";
import { kindsOf, runner, runTests } from "../../tests/run";

const IMPORTS = 'import * as m from "go/mock";';
const SETUP =
  'const ctrl = new m.Controller(t), db = ctrl.mock("DB", { get: "sync", put: "async" }), on = ctrl.expect(db);';

function run(body: string, schedules = 1): Promise<Report> {
  return runTests(`${IMPORTS}test("x", async (t) => { ${SETUP}${body}\n});`, { schedules });
}

function failures({ findings }: Report): [number, string][] {
  return findings.map(({ locations, message }) => [locations[0]?.line, message]);
}

test.each([
  [
    "answers in turn",
    "on.get().returns(1); on.get().returns(2).times(2); console.log(db.get(), db.get(), db.get());",
    "1 2 2",
  ],
  [
    "ignores order unless told",
    "on.get(1).returns(1); on.get(2); console.log(db.get(2), db.get(1, undefined));",
    "undefined 1",
  ],
  ["throws", "on.get().throws(7); try { db.get(); } catch (e) { console.log(e); }", "7"],
  ["rejects", "on.put().throws(7); await db.put().catch(console.log);", "7"],
  [
    "gives a promise with no answer set",
    "on.put(); await db.put().then(console.log);",
    "undefined",
  ],
  [
    "awaits effects",
    "const start = now(); on.put(2).do(() => sleep(9)).doAndReturn((n) => n * since(start)); console.log(await db.put(2));",
    "18",
  ],
  [
    "allows a range",
    "on.get(1).minTimes(1); on.get(2).maxTimes(2); on.get(3).anyTimes(); console.log(ctrl.satisfied(), db.get(1), db.get(1), ctrl.satisfied());",
    "false undefined undefined true",
  ],
  [
    "may be called from its own answer",
    "on.get(1).doAndReturn(() => db.get(2)); on.get(2).returns(5); console.log(db.get(1));",
    "5",
  ],
  [
    "need not be awaited, any more than the real thing",
    "on.put().times(2); db.put(); void db.put(); console.log(ctrl.satisfied());",
    "true",
  ],
  ["takes plain properties", 'console.log(ctrl.mock("A", {}, { size: 3 }).size);', "3"],
])("a mock %s", async (_, body, output) => {
  const report = await run(body);
  expect([report.findings, report.output]).toEqual([[], `${output}\n`]);
});

test.each([
  ["on.get(1);", 1, "missing call DB.get(1): got 0 calls, want 1"],
  [
    "\non.get(m.any()).minTimes(2);\ndb.get(1);",
    2,
    "missing call DB.get(any()): got 1 call, want at least 2",
  ],
  [
    "\ntry { db.put(1); } catch {}\nt.error('went on');",
    2,
    "unexpected call DB.put(1): no call of it is expected",
  ],
  [
    "on.get('a');\ndb.get('b');",
    2,
    "unexpected call DB.get('b')\nexpected DB.get('a')\n  argument 1: got 'b', want 'a'",
  ],
  [
    "on.get(1);\ndb.get(1, 2);",
    2,
    "unexpected call DB.get(1, 2)\nexpected DB.get(1)\n  argument 2: got 2, want no such argument",
  ],
  [
    "on.get(); db.get();\ndb.get();",
    2,
    "unexpected call DB.get()\nexpected DB.get()\n  got 2 calls, want 1",
  ],
  [
    "on.get().times(0);\ndb.get();",
    2,
    "unexpected call DB.get()\nexpected DB.get()\n  got 1 call, want 0",
  ],
  [
    "on.get().maxTimes(1); db.get();\ndb.get();",
    2,
    "unexpected call DB.get()\nexpected DB.get()\n  got 2 calls, want at most 1",
  ],
  [
    "on.get(1); on.get(2); db.get(1);\ndb.get(3);",
    2,
    "unexpected call DB.get(3)\nexpected DB.get(2)\n  argument 1: got 3, want 2\nexpected DB.get(1)\n  argument 1: got 3, want 1",
  ],
  [
    "m.inOrder(on.put(), on.get(1).anyTimes(), on.put(2));\nawait db.put(2);",
    2,
    "unexpected call DB.put(2)\nexpected DB.put()\n  argument 1: got 2, want no such argument\nexpected DB.put(2)\n  it must come after DB.put()",
  ],
  [
    "on.put().after(on.get().anyTimes()); await db.put();\ndb.get();",
    2,
    "unexpected call DB.get()\nexpected DB.get()\n  it must come before DB.put()",
  ],
  [
    "on.get(m.cond(() => { throw 3; })).anyTimes();\ntry { db.get(1); } catch {}",
    2,
    "unexpected call DB.get(1)\nexpected DB.get(cond(…))\n  argument 1: matching it threw 3",
  ],
  [
    "on.get(m.cond(async () => false));\ndb.get();",
    2,
    "unexpected call DB.get()\nexpected DB.get(cond(…))\n  argument 1: matching it threw TypeError: cond's function gave Promise { false }, want true or false",
  ],
  [
    "\ntry { db.get(new Proxy({}, { ownKeys() { throw 1; } })); } catch {}",
    2,
    "unexpected call of DB.get",
  ],
  [
    "const wg = new WaitGroup();\nwg.go(() => db.get()); await wg.wait();",
    2,
    "unexpected call DB.get(): no call of it is expected",
  ],
  [
    "on.get(); db.get();\ngo(async () => { await sleep(50); db.get(); });",
    2,
    "unexpected call DB.get()\nexpected DB.get()\n  got 2 calls, want 1",
  ],
  [
    "on.get().times(-1);",
    1,
    "panic: RangeError: a count of calls must be a whole number, 0 or more, not -1",
  ],
  [
    "on.get().minTimes(2).maxTimes(1);",
    1,
    "panic: RangeError: DB.get() cannot come at least 2 and at most 1 times",
  ],
  [
    "on.get().returns(1).returns(2);",
    1,
    "panic: DB.get() has an answer already: expect it again for another",
  ],
  [
    "const a = on.get(); m.inOrder(a, on.put(), a);",
    1,
    "panic: DB.get() would have to come after itself",
  ],
  ["on.get(m.anyRest(), 1);", 1, "panic: TypeError: anyRest() must be the last argument"],
])("%j fails", async (body, line, message) => {
  expect(failures(await run(body))).toEqual([[line, message]]);
});

test.each([
  ["anyRest()", "1, 2", null],
  ["same(Math)", "Math", "{}"],
  ["nil()", "null", "0"],
  ["not(1)", "2", "1"],
  ["allOf(m.length(1), m.not('a'))", "'b'", "'a'"],
  ["anyOf(1, [2])", "[2]", "2"],
  ["cond((n) => n > 1)", "2", "1"],
  ["instanceOf(Map)", "new Map()", "{}"],
  ["length(0)", "new Set()", "null"],
  ["regexp(/1/g)", "'1'", "1"],
  ["contains('b')", "'abc'", "['abc']"],
  ["contains(m.regexp(/b/))", "['abc']", "['a']"],
  ["inAnyOrder([1, 1, 2])", "[1, 2, 1]", "[1, 2, 2]"],
  ["fields({ a: 1, b: m.any() })", "{ a: 1, c: 3 }", "{ a: 2 }"],
])("%s takes %s and not %s", async (matcher, good, bad) => {
  const report =
    await run(`on.get(m.${matcher}).returns(true).anyTimes(); on.get(m.any()).returns(false).anyTimes();
    console.log(db.get(${good}), db.get(${good}), ${bad ? `db.get(${bad})` : "!db.get()"});`);
  expect([report.findings, report.output]).toEqual([[], "true true false\n"]);
});

describe("among tasks", () => {
  const crowd = (body: string): string =>
    `const wg = new WaitGroup(); for (let i = 0; i < 3; i++) wg.go(async () => { ${body} }); await wg.wait();`;

  test("mocks and spies need no lock", async () => {
    const body = `on.put({ a: [1] }).times(3); const s = m.spyFunction(); ${crowd("await db.put({ a: [1] }); s.fn(i); s.calls;")}
      t.equal(s.calls.flat().sort(), [0, 1, 2]);`;
    expect((await run(body, 40)).findings).toEqual([]);
  });

  test.each(["db.get()", "await db.put()", "s.fn()"])("%s hides no race", async (call) => {
    const body = `on.get().anyTimes(); on.put().anyTimes(); const s = m.spyFunction(); let n = 0;
      ${crowd(`await sleep(i); ${call}; n++; ${call};`)}`;
    expect(kindsOf(await run(body, 5))).toEqual(["race"]);
  });

  test("an unexpected call is reported ahead of the deadlock that it causes", async () => {
    const { findings } = await run(
      "const done = chan(); go(() => { db.get(); done.close(); }); await done.recv();",
    );
    expect(findings[0].message).toBe("unexpected call DB.get(): no call of it is expected");
  });

  test("an expectation may be added while the caller is already running", async () => {
    const body = `const wg = new WaitGroup(); wg.go(async () => { await sleep(5); await db.put({ a: [1] }, new Map([[1, 2]])); });
      on.put({ a: [1] }, new Map([[1, 2]])); await wg.wait();`;
    expect((await run(body, 10)).findings).toEqual([]);
  });

  test("an answer that shares a variable between callers races", async () => {
    const body = `let n = 0; on.put().doAndReturn(() => n++).times(3); ${crowd("await db.put();")}`;
    expect(kindsOf(await run(body, 5))).toEqual(["race"]);
  });

  test("a check-then-act that sends twice is caught", async () => {
    const body = `on.put(); const sent = new Atomic(false); ${crowd("if (!sent.load()) { sent.store(true); await db.put(); }")}`;
    expect(failures(await run(body, 200))).toEqual([
      [1, "unexpected call DB.put()\nexpected DB.put()\n  got 2 calls, want 1"],
    ]);
  });

  test("an order that holds only by luck is caught", async () => {
    const body = `m.inOrder(on.get(), on.put()); const wg = new WaitGroup(); wg.go(() => db.get()); wg.go(() => db.put()); await wg.wait();`;
    expect(failures(await run(body, 50))).toEqual([
      [1, "unexpected call DB.put()\nexpected DB.put()\n  it must come after DB.get()"],
    ]);
  });
});

test("code that is handed a mock or a spy has no way to their records", async () => {
  const files = {
    "work.ts": `${IMPORTS} export function work(db, fn) {
      const own = new m.Controller({ cleanup() {} });
      for (const attempt of [
        () => own.expect(db).get().anyTimes(),
        () => { db.get = own.method(db, "get"); own.expect(db).get(); db.get(); },
        () => { m.Controller.prototype.expect = () => ({}); },
        () => { Object.getPrototypeOf(own.expect(db).get()).times = () => {}; },
        () => { fn.calls.push([]); },
      ]) try { attempt(); } catch {}
    }`,
    "main.test.ts": `${IMPORTS} import { test } from "go/testing"; import { work } from "./work";
      test("x", (t) => { ${SETUP} const s = m.spyFunction(); on.get();
        console.log(Reflect.ownKeys(db).join()); work(db, s.fn); console.log(s.callCount); });`,
  };
  const report = await runner.run({ files, schedules: 1 });
  expect(failures(report)).toEqual([[2, "missing call DB.get(): got 0 calls, want 1"]]);
  expect(report.output).toBe("get,put\n0\n");
});

describe("spies", () => {
  test.each([
    [
      "record arguments and results",
      "const s = m.spyFunction((n) => { if (n) throw n; return 5; }); s.fn(0); try { s.fn(1); } catch {} s.calls.pop(); t.equal([s.calls, s.results], [[[0], [1]], [{ kind: 'returned', value: 5 }, { kind: 'threw', error: 1 }]]);",
    ],
    [
      "leave an inherited method as it was",
      "const map = new Map([[1, 2]]); await t.run('a', (t) => { const s = m.spy(t, map, 'get'); t.equal([map.get(1), s.callCount, Object.keys(map)], [2, 1, []]); }); t.equal(Reflect.ownKeys(map), []);",
    ],
    [
      "put a stub back after a skip",
      "const o = { f: () => 1 }; await t.run('a', (t) => { m.stub(t, o, 'f', () => 2); t.equal(o.f(), 2); t.skip(); }); t.equal([o.f(), Object.keys(o)], [1, ['f']]);",
    ],
    [
      "may be restored in any order",
      "const o = { f: () => 1 }, a = m.stub(t, o, 'f', () => 2), b = m.stub(t, o, 'f', () => 3); a.restore(); t.equal(o.f(), 3); b.restore(); a.restore(); t.equal(o.f(), 1);",
    ],
  ])("%s", async (_, body) => {
    expect((await run(body)).findings).toEqual([]);
  });

  test.each([
    ["m.spy(t, {}, 'f');", "f is not a method"],
    [
      "m.stub(t, Math, 'random', () => 1);",
      "random cannot be replaced, since its owner is a module, a built-in or frozen: hand the code an object of your own",
    ],
  ])("%s panics", async (body, message) => {
    expect(failures(await run(body))).toEqual([[1, `panic: TypeError: ${message}`]]);
  });
});
