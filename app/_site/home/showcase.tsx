"use client";

import type { ReactNode } from "react";
import type { HighlightedLines } from "@/lib/content/highlight";
import type { Report } from "@/lib/engine/report";
import { runInBrowser } from "../../_client/engine";
import type { Outcome } from "../../_client/run-session";
import { Snippet } from "../../_lesson/snippet";
import { SHOWCASE_JOB as job } from "./showcase-job";
import recorded from "./showcase-report.json";

const report = recorded as Report;

const OUTCOME: Outcome = {
  id: "recorded",
  origin: "run",
  report,
  job,
  files: job.files,
  replay: (finding) => runInBrowser({ ...job, replay: report.findings[finding]?.replay }),
};

/** A snippet that has been run already, so that a visitor waits for no compiler to see a result. */
export function Showcase({ lines }: { lines: HighlightedLines }): ReactNode {
  return <Snippet job={job} lines={lines} recorded={OUTCOME} />;
}
