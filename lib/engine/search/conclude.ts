import { explain } from "../explain/findings";
import { blamePolling } from "../explain/polling";
import { inSituation } from "../explain/wording";
import type { Finding } from "../report";
import type { ScheduleRun } from "../schedule/run";
import type { Exploration, LoadedTarget } from "./exploration";
import { retell, retellSpin } from "./retell";

/** A longer schedule is neither shrunk nor given a story, since both run it again. */
const MAX_RERUN_STEPS = 1_000_000;

/** Gives a schedule's token and findings. A failing one runs again, recorded, for its story. */
export function conclude(loaded: LoadedTarget, shown: ScheduleRun): Exploration {
  const token = shown.token(loaded.test);
  let findings = explain(shown, loaded.budgets);
  if (findings.length > 0 && isWorthRerunning(loaded, shown, findings)) {
    // The findings of budgets come last, and their figures are those of the plain code.
    const told = retell(loaded, shown) ?? [];
    findings = [...told, ...findings.slice(told.length)];
  } else if (findings[0]?.kind === "timeout" && !loaded.failFast && !shown.abandoned) {
    findings[0] = retellSpin(loaded, shown, blamePolling(loaded, shown, findings[0]));
  }
  findings = findings.map((finding) => ({ ...inSituation(finding, shown), replay: token }));
  return { shown, replay: token, findings, schedules: 1, tooHeavy: false };
}

export function isWorthRerunning(
  loaded: LoadedTarget,
  run: ScheduleRun,
  findings: Finding[],
): boolean {
  const ranOut = findings.some(({ kind }) => kind === "timeout" || kind === "memory");
  return !loaded.failFast && !ranOut && run.metrics.steps <= MAX_RERUN_STEPS;
}

/** Two schedules fail alike if they have the same kinds of finding, the first at the same lines. */
export function signature(findings: Finding[]): string {
  const lines = findings[0]?.locations.map(({ file, line }) => `${file}:${line}`) ?? [];
  return JSON.stringify([[...new Set(findings.map(({ kind }) => kind))].sort(), lines.sort()]);
}
