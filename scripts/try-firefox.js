// npm run test:firefox [-- FOLDER]: takes a student's main path in an
// installed Firefox. Given a folder, it leaves a screenshot of each step there.
import { deepEqual } from "node:assert/strict";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchFirefox } from "./firefox/launch.js";
import { openTab } from "./firefox/tab.js";
import { findOnPath } from "./setup/apt.js";
import { ROOT } from "./setup/root.js";
import { spawnServer } from "./setup/spawn-server.js";

const CONTENT = join(ROOT, "e2e", "fixtures", "courses");
const SOLUTION = join(CONTENT, "01-basics", "01-counting", "counter", "solution", "counter.ts");
const BENCH = "[aria-label=Workbench]";

const executable = findOnPath(["firefox-esr", "firefox"]);
if (!executable) {
  console.error("This needs Firefox on PATH.");
  process.exit(2);
}

const scratch = await mkdtemp(join(tmpdir(), "interleave-firefox-"));
const server = await spawnServer({ content: CONTENT, data: join(scratch, "data") });
/** @type {import("./firefox/launch.js").Firefox | undefined} */
let firefox;
try {
  firefox = await launchFirefox(executable, join(scratch, "profile"));
  const tab = await openTab(firefox);
  const [folder] = process.argv.slice(2);
  for (const [name, step] of Object.entries(mainPath(tab))) {
    await step().finally(() => folder && tab.screenshot(join(folder, `${name}.png`)));
    deepEqual(firefox.errors, []);
    console.log(`ok ${name}`);
  }
} finally {
  await firefox?.close();
  await server.stop();
  await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
}

/** @param {Awaited<ReturnType<typeof openTab>>} tab */
function mainPath({ open, see, click, press, type }) {
  /** @param {string} code */
  async function run(code) {
    await click(`${BENCH} textarea`);
    await press("Control", "a");
    await type(code);
    await press("Control", "Enter");
  }

  return {
    async lesson() {
      await open(`${server.url}/courses/basics/counting`);
      await see(`${BENCH} .view-lines`, "countVisits");
    },
    async run() {
      await click(`${BENCH} button`, "Run");
      await see("[data-finding=race]", "count++");
    },
    async timeline() {
      await click("button", "See the timeline");
      await see("dialog [role=application]");
    },
    async debugger() {
      await click("dialog [role=tab]", "Debugger");
      await see("[data-position]", "About to fail");
      await click("dialog [aria-label='Continue backwards']");
      await see("[data-position='0']");
      await press("F10");
      await see("[data-position]:not([data-position='0'])");
    },
    async monaco() {
      await click("dialog button", "Close");
      await click(`${BENCH} .monaco-editor`);
      await press("Control", "End");
      await type("const wrong: string = 1;");
      await press("Escape");
      await press("Tab");
      await see("[role=separator]:focus");
      await click("[role=tab]", "Type errors");
      await see(BENCH, "not assignable to type 'string'");
    },
    async recursion() {
      await click("label", "Plain editor");
      await run("export const countVisits = () => 1 + countVisits();");
      await see("[data-finding=panic]", "stack");
    },
    async stop() {
      await run("export function countVisits() { for (;;) /(a+)+b/.test('a'.repeat(30)); }");
      await click(`${BENCH} button`, "Stop");
      await see(BENCH, "Stopped");
    },
    async submit() {
      const solution = await readFile(SOLUTION, "utf8");
      await run(solution.replace(/\/\/.*/g, "").replace(/\s+/g, " "));
      await see("[data-verdict=pass]", "1 test passed");
      await click(`${BENCH} button`, "Submit");
      await see("[data-verdict=pass]", "Exercise passed");
    },
  };
}
