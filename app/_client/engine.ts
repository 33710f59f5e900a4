import type { Inspector, Job, RunControls } from "@/lib/engine/job";
import type { Report } from "@/lib/engine/report";
import { type BrowserRunner, createBrowserRunner } from "@/lib/runner/browser/client";
import { fetchAsset } from "@/lib/runner/browser/fetch-asset";
import { overOrAfter } from "@/lib/runner/browser/promises";
import type { Pretranspiled } from "@/lib/runner/pretranspiled";
import { assetUrls } from "./assets";
import { Store } from "./store";

/** How long a run that was asked for while the compiler loaded may hold up all else. */
const FIRST_RUN_PATIENCE_MS = 3000;
/** And how long the start of the sandbox may. */
const SANDBOX_PATIENCE_MS = 1000;

interface EngineStatus {
  /** "loading" only while a job waits for the compiler. Unedited code runs without it. */
  phase: "cold" | "preloading" | "loading" | "ready";
  /** Of the compiler's download. */
  percent: number;
}

export const engineStatus = new Store<EngineStatus>({ phase: "cold", percent: 0 });

let runner: BrowserRunner | undefined;
let latestRun: Promise<unknown> | undefined;
let asked: { page: string; answer: Promise<Pretranspiled | undefined> } | undefined;

/** For the page that is open. It is asked for only until the compiler is there. */
function pretranspiled(): Promise<Pretranspiled | undefined> {
  const page = location.pathname;
  if (asked?.page === page) return asked.answer;
  const url = `/api/pretranspiled?page=${encodeURIComponent(page)}`;
  const answer = fetchAsset<Pretranspiled>(url, (response) => response.json()).catch(
    () => undefined,
  );
  asked = { page, answer };
  return answer;
}

function start(): BrowserRunner {
  if (runner) return runner;
  let idle: EngineStatus["phase"] = "preloading";
  engineStatus.set({ phase: idle });
  runner = createBrowserRunner(assetUrls(), {
    pretranspiled,
    onShare(share) {
      const percent = Math.floor(share * 100);
      if (percent !== engineStatus.state.percent) engineStatus.set({ percent });
    },
    onWaiting: (isWaiting) => engineStatus.set({ phase: isWaiting ? "loading" : idle }),
  });
  void runner.ready.then(() => engineStatus.set({ phase: (idle = "ready") }));
  return runner;
}

/** Starts loading the compiler and the sandbox. One pair serves every lesson that the tab opens. */
export function warmEngine(): Inspector {
  return start();
}

export function runInBrowser(job: Job, controls?: RunControls): Promise<Report> {
  return (latestRun = start().run(job, controls));
}

/** Resolves when other downloads would no longer slow the compiler's. */
export function engineDownloaded(): Promise<void> {
  return start().downloaded;
}

/** Resolves when the sandbox has started, and a Run that was pressed meanwhile has its result. */
export async function sandboxSettled(): Promise<void> {
  await overOrAfter(start().sandboxWarmed, SANDBOX_PATIENCE_MS);
  await overOrAfter(latestRun, FIRST_RUN_PATIENCE_MS);
}

/** Resolves when other work would no longer hold up the first result. */
export async function engineSettled(): Promise<void> {
  await start().ready;
  await overOrAfter(latestRun, FIRST_RUN_PATIENCE_MS);
}

/** In words, until its phase is "ready". */
export function describeLoading({ percent }: EngineStatus): string {
  return percent < 100 ? `Loading the compiler… ${percent}%` : "Starting the compiler…";
}
