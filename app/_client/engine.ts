import type { Inspector, Job, RunControls } from "@/lib/engine/job";
import type { Report } from "@/lib/engine/report";
import { createBrowserRunner } from "@/lib/runner/browser/client";
import { assetUrls } from "./assets";
import { Store } from "./store";

export const engineStatus = new Store<{ phase: "cold" | "loading" | "ready" }>({ phase: "cold" });

let runner: Inspector | undefined;

/** Starts loading the compiler and the sandbox. One pair serves every lesson that the tab opens. */
export function warmEngine(): Inspector {
  if (runner) return runner;
  const created = createBrowserRunner(assetUrls());
  engineStatus.set({ phase: "loading" });
  void created.ready.then(() => engineStatus.set({ phase: "ready" }));
  return (runner = created);
}

export function runInBrowser(job: Job, controls?: RunControls): Promise<Report> {
  return warmEngine().run(job, controls);
}
