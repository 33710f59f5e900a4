import { join } from "node:path";
import type { Page } from "@playwright/test";
import { buildSync } from "esbuild";
import type { Job } from "../../lib/engine/job";
import type { Report } from "../../lib/engine/report";
import { ROOT } from "../../scripts/setup/root.js";

/** Gives the page's own runner, on the assets that the site serves. It is `runner` in the page. */
export async function browserRunner(page: Page) {
  await page.goto("/");
  const entryPoints = [join(ROOT, "lib", "runner", "browser", "client.ts")];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    write: false,
    globalName: "client",
  }).outputFiles;
  await page.evaluate(`${text}
    const assets = JSON.parse(document.querySelector('meta[name="interleave-assets"]').content);
    window.runner = client.createBrowserRunner(assets, { pretranspiled: async () => {}, onShare() {}, onWaiting() {} });`);
  return (job: Job) => page.evaluate<Report>(`runner.run(${JSON.stringify(job)})`);
}
