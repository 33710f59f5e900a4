// npm test [-- STEP…]: sets up what the checks need, and runs all of them or the named ones.
import { prepare } from "./setup/prepare.js";
import { runTool } from "./setup/run-command.js";

/** @type {Record<string, [script: string, ...args: string[]]>} */
const STEPS = {
  lint: ["eslint/bin/eslint.js", "--max-warnings=0", "."],
  format: ["prettier/bin/prettier.cjs", "--check", "--log-level=warn", "."],
  types: ["typescript/bin/tsc"],
  "library-types": ["typescript/bin/tsc", "--project", "lib/engine/library"],
  unit: ["vitest/vitest.mjs", "run"],
  browser: ["playwright/cli.js", "test"],
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS);
const unknown = wanted.find((name) => !Object.hasOwn(STEPS, name));
if (unknown) {
  console.error(`There is no step "${unknown}". Use any of: ${Object.keys(STEPS).join(", ")}.`);
  process.exit(2);
}

await prepare();

// A failure does not stop the later steps, so one run shows all that is wrong.
const summary = [];
for (const name of wanted) {
  const [script, ...args] = STEPS[name];
  console.error(`\n== ${name}`);
  const started = performance.now();
  const passed = await runTool(script, args).then(
    () => true,
    () => false,
  );
  const seconds = Math.round((performance.now() - started) / 1000);
  summary.push(`${passed ? "ok    " : "FAILED"} ${name} (${seconds} s)`);
  if (!passed) process.exitCode = 1;
}
console.log(`\n${summary.join("\n")}`);
