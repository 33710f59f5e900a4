import { join } from "node:path";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { formatCount } from "../../lib/engine/format";
import { packageRoot } from "../../lib/runner/node/paths";
import { launchOptions } from "../setup/browser.js";
import { printRow } from "./measure";
import type { Frames } from "./timeline-page/page";

const EVENTS = 100_000;
const LANES = [16, 5000];
/** Two frames at 60 Hz, and a little for the clock. */
const SMOOTH_MS = 34;

/** Frame times in Chromium while the timeline is panned, zoomed and scrolled. */
export async function timeline(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [join(packageRoot(), "scripts", "bench", "timeline-page", "page.tsx")],
    outdir: "unwritten",
    write: false,
    bundle: true,
    minify: true,
    define: { "process.env.NODE_ENV": '"production"' },
  });
  const built = (suffix: string): string =>
    outputFiles.find(({ path }) => path.endsWith(suffix))!.text;

  const browser = await chromium.launch(launchOptions());
  try {
    for (const lanes of LANES) {
      const page = await browser.newPage({ viewport: { width: 900, height: 750 } });
      await page.setContent('<!doctype html><main style="height: 100vh"></main>');
      await page.addStyleTag({ content: built(".css") });
      await page.addScriptTag({ content: built(".js") });
      const session = await page.context().newCDPSession(page);
      await session.send("Performance.enable", { timeDomain: "threadTicks" });
      const frames = await page.evaluate(
        ([all, tasks]) => window.measureFrames(all, tasks),
        [EVENTS, lanes],
      );
      const { metrics } = await session.send("Performance.getMetrics");
      report(lanes, frames, 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value);
      await page.close();
    }
  } finally {
    await browser.close();
  }
}

function report(lanes: number, { firstPaintMs, frameMs, pictures }: Frames, busyMs: number): void {
  if (pictures < frameMs.length / 2)
    throw new Error(`The timeline was drawn only ${pictures} times.`);
  const sorted = frameMs.toSorted((a, b) => a - b);
  const [median, slow] = [0.5, 0.95].map((share) => sorted[Math.floor(share * sorted.length)]);
  printRow(
    `Timeline, ${formatCount(EVENTS)} events in ${formatCount(lanes)} lanes`,
    `${median.toFixed(1)} ms a frame, p95 ${slow.toFixed(1)} ms`,
    `p95 ≤ ${SMOOTH_MS} ms`,
    slow <= SMOOTH_MS,
  );
  // Unlike the time between frames, this does not grow when the machine is busy with other work.
  printRow(
    "  main thread's CPU, loading included",
    `${(busyMs / frameMs.length).toFixed(1)} ms a frame`,
  );
  printRow("  to first paint", `${firstPaintMs.toFixed(0)} ms`);
}
