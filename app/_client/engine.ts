import type { Inspector, Job, RunControls } from "@/lib/engine/job";
import type { Report } from "@/lib/engine/report";
import { type BrowserRunner, createBrowserRunner } from "@/lib/runner/browser/client";
import { assetUrls } from "./assets";
import { Store } from "./store";

/** How long a run that was asked for while the compiler loaded may hold up all else. */
const FIRST_RUN_PATIENCE_MS = 3000;

interface EngineStatus {
  phase: "cold" | "loading" | "ready";
  /** Of the compiler's download. */
  percent: number;
}

export const engineStatus = new Store<EngineStatus>({ phase: "cold", percent: 0 });

let runner: BrowserRunner | undefined;
let latestRun: Promise<unknown> | undefined;

function start(): BrowserRunner {
  if (runner) return runner;
  engineStatus.set({ phase: "loading" });
  runner = createBrowserRunner(assetUrls(), (share) => {
    const percent = Math.floor(share * 100);
    if (percent !== engineStatus.state.percent) engineStatus.set({ percent });
  });
  void runner.ready.then(() => engineStatus.set({ phase: "ready" }));
  return runner;
}

/** Starts loading the compiler and the sandbox. One pair serves every lesson that the tab opens. */
export function warmEngine(): Inspector {
  return start();
}

export function runInBrowser(job: Job, controls?: RunControls): Promise<Report> {
  const report = start().run(job, controls);
  latestRun = report.catch(() => {});
  return report;
}

/** Resolves when other downloads would no longer slow the compiler's. */
export function engineDownloaded(): Promise<void> {
  return start().downloaded;
}

/** Resolves when other work would no longer hold up the first result. */
export async function engineSettled(): Promise<void> {
  await start().ready;
  await Promise.race([latestRun, new Promise((done) => setTimeout(done, FIRST_RUN_PATIENCE_MS))]);
}

/** In words, while its phase is "loading". */
export function describeLoading({ percent }: EngineStatus): string {
  return percent < 100 ? `Loading the compiler… ${percent}%` : "Starting the compiler…";
}
