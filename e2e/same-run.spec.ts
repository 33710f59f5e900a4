import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import type { Job } from "../lib/engine/job";
import type { Report } from "../lib/engine/report";
import { createPool } from "../lib/runner/node/pool";
import { launchOptions } from "../scripts/setup/browser.js";
import { ROOT } from "../scripts/setup/root.js";
import { expect, test } from "./support/test";
import { buildSync } from "esbuild";

// As a student's browser is: how deep a program can go depends on how V8 has compiled QuickJS.
test.use({ launchOptions: launchOptions() });

const CASES = [
  "bugs/ferry-ramp/buggy.ts",
  "bugs/spell-checker/buggy.ts",
  "bugs/thumbnail-service/buggy.ts",
  "bugs/coupon-campaign/buggy.ts",
  "conformance/unawaited-lock/main.ts",
].map((path) => readFileSync(join(ROOT, "lib", "engine", "cases", path), "utf8"));

const RANDOM_AND_HUNGRY = `import { WaitGroup } from "go/sync";
  export async function main() {
    const [wg, kept] = [new WaitGroup(), new Map()];
    for (let n = 0; n < 3; n++) wg.go(async () => {
      kept.set(n, new Array(Math.floor(Math.random() * 50_000)).fill("x"));
      console.log(n, Math.sin(Math.random()), new Date().toISOString());
    });
    await wg.wait();
  }`;

const DEEPEST = `export function main() {
    let depth = 0;
    const down = (): number => (depth++, down());
    try { down(); } finally { console.log(depth); }
  }`;

/** Gives the page's own runner, on the assets that the site serves. */
async function browserRunner(page: Page) {
  await page.goto("/");
  const entryPoints = [join(ROOT, "lib", "runner", "browser", "client.ts")];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    globalName: "client",
  }).outputFiles;
  await page.evaluate(`${text}
    window.runner = client.createBrowserRunner(JSON.parse(document.querySelector('meta[name="interleave-assets"]').content));`);
  return (job: Job) => page.evaluate<Report>(`runner.run(${JSON.stringify(job)})`);
}

const exact = (report: Report) =>
  JSON.parse(JSON.stringify({ ...report, metrics: { ...report.metrics, wallMs: 0 } }));

test("a token gives the same findings, output, steps and peak bytes in Chromium and in Node.js", async ({
  page,
}) => {
  test.slow();
  const inBrowser = await browserRunner(page);
  const node = createPool({ size: 1, warm: false });
  try {
    for (const source of [...CASES, RANDOM_AND_HUNGRY, DEEPEST]) {
      const job = { files: { "main.ts": source }, entry: "main.ts", schedules: 1000 };
      const found = await node.run(job);
      expect(found.verdict).toBe("fail");
      const replayed = await inBrowser({ ...job, replay: found.replay });
      expect(exact(replayed)).toEqual(exact(await node.run({ ...job, replay: found.replay })));
      expect(replayed.findings).toEqual(found.findings);
      expect(exact(await inBrowser(job))).toEqual(exact(found));
    }
  } finally {
    await node.close();
  }
});
