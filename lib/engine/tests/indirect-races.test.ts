import { describe, expect, test } from "vitest";
import type { Report } from "../report";
import { kindsOf, linesOf, runMain } from "./run";

const SET_UP =
  `const [list, inner, set, mu, wg] = [[1, 2], [3], new Set(), new Mutex(), new WaitGroup()];
  const [nested, record] = [[[inner]], { a: 1 }]; let text = "";`.replace("\n", "");

const STATICS =
  "class Base { static made = 0; static count() { return this.made; } } class Sub extends Base {}";
const DEFAULTS = "const child = Object.create(Object.create(record));";

/** `one` is on line 2, and `other` on line 3. */
function both(one: string, other: string, setUp = "", race = true): Promise<Report> {
  const tasks = [one, other].map((body) => `\nwg.go(async () => { ${body} });`).join("");
  return runMain(`${SET_UP}${setUp}${tasks} await wg.wait();`, { schedules: 30, race });
}

const locked = (body: string): string => `await mu.lock(); { ${body} } mu.unlock();`;

describe.for([
  ["list.push(3);", "text = `${list}`;"],
  ["inner[0] = 4;", "text = `${nested}`;"],
  ["list[0] = 4;", `text = "now " + list + ".";`],
  ["list[0] = 4;", `text = list + ".";`],
  ["list[0] = 4;", "text = String(list);"],
  ["list[1] = 4;", "[...(function* () { yield* list; })()];"],
  ["set.add(4);", "for await (const _ of (async function* () { yield* set; })());"],
  ["list[1] = 4;", "for await (const _ of list);"],
  ["set.has(1);", "list.forEach(set.add, set);"],
  ["set.add(1);", "list.filter(set.has, set);"],
  ["set.size;", "list.forEach(set.add.bind(set));"],
  ["list.length;", "const push = list.push.bind(list); push(1);"],
  ["list.length;", "const { push } = list; push.call(list, 1);"],
  ["list.length;", "Reflect.apply(list.push, list, [1]);"],
  ["record.a = 2;", "[record].map(JSON.stringify);"],
  ["record.b = 2;", "[record].map(Object.keys);"],
  ["inner.pop();", "Array.from([inner], String);"],
  ["record.a = 2;", "await Promise.resolve(record).then(structuredClone);"],
  ["inner[0] = 4;", "list.flatMap(() => inner);"],
  ["inner[0] = 4;", "new AggregateError(inner);"],
  ["inner[0] = 4;", "Math.sumPrecise(inner);"],
  [`failure.message = "b";`, "text = `${failure}`;", `const failure = new Error("a");`],
  ["cases.late = null;", "await select(cases);", "const cases = { late: chan(), none: true };"],
  ["Base.made++;", "Sub.made;", STATICS],
  ["record.a = 2;", "child.a;", DEFAULTS],
  ["record.b = 2;", `child["b"];`, DEFAULTS],
  ["record.a = 2;", "const { a } = child;", DEFAULTS],
])("%s beside %s", ([one, other, setUp]) => {
  test("is a race", async () => {
    const report = await both(one, other, setUp);
    expect([kindsOf(report), linesOf(report)]).toEqual([["race"], [2, 3]]);
  });

  test("is none under a lock", async () => {
    expect((await both(locked(one), locked(other), setUp)).findings).toEqual([]);
  });
});

test.for([
  [
    "an object in a template shows no field",
    "record.a = 2; set.add(1);",
    "text = `${record}${[record]}${set}`;",
  ],
  ["a tag need not read its values", "list.push(3);", "((_, value) => value)`${list}`;"],
  [
    "an array's own toString is what reads it",
    "quiet.push(1);",
    "text = `${quiet}` + String([quiet]) + [quiet].map(String);",
    `class Quiet extends Array { toString() { return "quiet"; } } const quiet = new Quiet();`,
  ],
  [
    "`+` reads its left side only after the right has been awaited",
    "list.push(3); await sent.send();",
    "text = list + `${await sent.recv()}`;",
    "const sent = chan();",
  ],
  [
    "`yield*` reads only as far as it is asked",
    "list[1] = 4;",
    "(function* () { yield* list; })().next();",
  ],
  [
    "a subclass's own iterator is what reads it",
    "quiet.add(1);",
    "[...(function* () { yield* quiet; })()];",
    "class Quiet extends Set { *[Symbol.iterator]() {} } const quiet = new Quiet();",
  ],
  [
    "a callback that is never called writes nothing",
    "set.size;",
    "[].forEach(set.add, set); set.add.bind(set);",
  ],
  ["callbacks that only read", "list.some(set.has, set);", "list.map(set.has.bind(set));"],
  [
    "a field of its own hides the inherited one",
    "record.a = 2;",
    "child.a;",
    `${DEFAULTS} child.a = 0;`,
  ],
  ["writing to an heir leaves its prototype alone", "record.a;", "child.a = 2;", DEFAULTS],
  [
    "two subclasses each get a field of their own",
    "Sub.made++;",
    "class Other extends Base {} Other.made++;",
    STATICS,
  ],
])("no false alarm: %s", async ([, one, other, setUp]) => {
  expect((await both(one, other, setUp)).findings).toEqual([]);
});

test.for([true, false])(
  "reporting changes nothing that a program sees (race: %s)",
  async (race) => {
    const body = `const twice = [inner, inner];
    const own = { forEach: (f) => f === set.add, bind: (x) => x, call: (x) => x };
    function* all() { const last = yield* new Map([[1, 2]]); yield* list.values(); yield* "a"; return last; }
    const early = all(); early.next();
    console.log(\`\${twice}|\${null}\`, 1 + 2 + "" + 1 + 2, own.forEach(set.add), own.bind(1), own.call(2),
      [...all()].join(), early.return(5).value, new (Set.bind(null, [1]))().size);`;
    expect((await both(body, "", "", race)).output).toBe("3,3|null 312 true 1 2 1,2,1,2,a 5 1\n");
  },
);

test.for([
  ["set.size;", "list.forEach(set.add, set);", /^Data race on `set`.*with `set.add`/],
  [`url.hash = "a";`, "url.href;", /^Data race on an object/],
] as const)("the race of %s and %s is told in its own words", async ([one, other, words]) => {
  const report = await both(one, other, `const url = new URL("http://a");`);
  expect(report.findings[0].message).toMatch(words);
});

// Known gaps, which docs/limits.md lists.
test.for([
  ["list.push(3);", "text += list;"],
  ["inner[0] = 4;", "nested.join();"],
  ["list[0] = 4;", "list.values().toArray();"],
])("not seen: %s beside %s", async ([one, other]) => {
  expect(kindsOf(await both(one, other))).toEqual([]);
});
