import { expect, test } from "vitest";
import type { Report } from "../../report";
import { runTests } from "../../tests/run";

function run(source: string): Promise<Report> {
  return runTests(`import { suite } from "go/suite";${source}`, { schedules: 10 });
}

const HOOKS = `class Hooks {
  async setupSuite() { await sleep(1); console.log("suite up"); }
  tearDownSuite() { console.log("suite down"); }
  async setupTest(t) { await sleep(1); console.log("up", t.name); }
  async tearDownTest(t) { await sleep(1); console.log("down", t.name); }
}`.replaceAll("\n", "");

test("runs each test between its hooks, however it ends", async () => {
  const report =
    await run(`${HOOKS} class Base extends Hooks { testZ(t) { t.cleanup(() => console.log("own")); } }
    suite("s", class extends Base {
      testFatal(t) { t.fatal("no"); }
      testimony() { console.log("not a test"); }
      testSkip = (t) => t.skip();
    });`);
  expect(report.output).toBe(
    "suite up\nup s/testZ\nown\ndown s/testZ\nup s/testFatal\ndown s/testFatal\nup s/testSkip\ndown s/testSkip\nsuite down\n",
  );
  expect(report.tests?.map(({ status }) => status)).toEqual(["fail", "pass", "fail", "skip"]);
  expect(report.findings).toMatchObject([
    { message: "no", test: "s/testFatal", locations: [{ line: 3 }] },
  ]);
});

test("fields pass from hook to test with no race, and tear-down waits for parallel tests", async () => {
  const report = await run(`suite("s", class {
    setupSuite() { this.runs = new Atomic(0); this.n = 0; }
    setupTest() { this.n++; }
    testA(t) { t.equal(this.n++, 1); }
    async testB(t) { await t.parallel(); await sleep(5); this.runs.add(1); }
    async testC(t) { await t.parallel(); this.runs.add(1); }
    tearDownSuite(t) { console.log(this.runs.load(), this.n); }
  });`);
  expect([report.findings, report.output]).toEqual([[], "2 4\n"]);
});

test.each([
  ["setupSuite", ""],
  ["setupTest", "suite up\nsuite down\n"],
])("a %s that stops is followed by neither the test nor its tear-down", async (hook, output) => {
  const report = await run(`${HOOKS} suite("s", class extends Hooks {
    ${hook}(t) { t.fatal("no"); } testA() { console.log("ran"); } });`);
  expect([report.verdict, report.output]).toEqual(["fail", output]);
});

test.each([
  ["check() {}", "the suite has no tests: name a method like testSomething"],
  ["teardownTest() {} testA() {}", "teardownTest would never run: name it tearDownTest"],
  ["static setupSuite() {} testA() {}", "setupSuite would never run: it must not be static"],
])("fails a class of %s", async (members, message) => {
  const { findings } = await run(`\nsuite("s", class { ${members} });`);
  expect(findings).toMatchObject([{ message, locations: [{ line: 2 }] }]);
});
