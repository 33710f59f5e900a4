import type { Files } from "../job";
import type { Finding, TestResult } from "../report";
import type { Exploration } from "../search/exploration";
import { metricsOf, proofOf, type Session, type Shown, shownOf } from "../session/session";
import type { Totals } from "../session/totals";
import { TestHarness } from "./harness";
import type { Chosen } from "./listing";

/**
 * All that one top-level test adds to a report. It is plain data, so it can cross threads, and but
 * for wall times it depends on no other test.
 */
export interface TestOutcome {
  /** The test and its subtests. */
  family: TestResult[];
  findings: Finding[];
  shown: Shown;
  orders?: number;
  goldens: Files;
  /** What it used of the steps that a job's failing tests may take together. */
  failedSteps: number;
  /** Absent where the session has counted the schedules already. */
  totals?: Totals;
  /** With coverage: the most that any one schedule counted. */
  hits?: number[];
}

export function exploreTest(session: Session, test: Chosen): TestOutcome {
  const started = performance.now();
  const isCovered = session.options.cover && !test.hidden;
  const hits = isCovered ? session.program.counters.map(() => 0) : undefined;
  const raiseHits = (): void => {
    const { counts } = session;
    hits?.forEach((most, at) => (hits[at] = Math.max(most, counts[at])));
  };
  const [explored, totals] = session.apart(() => session.explore(test, hits && raiseHits));
  return { ...outcomeOf(test, explored, performance.now() - started), totals, hits };
}

export function outcomeOf(
  { name, hidden }: Chosen,
  explored: Exploration,
  wallMs: number,
): TestOutcome {
  const { findings, shown, orders } = explored;
  const ranOut = findings.some(({ kind }) => kind === "timeout" || kind === "memory");
  return {
    family: resultsOf(explored, name, wallMs).map(({ log, ...result }) => ({
      ...result,
      ...(hidden ? { hidden } : log && { log }),
    })),
    findings: findings.map((finding) => ({ test: name, ...finding })),
    shown: { ...shownOf(explored), ...(hidden && { output: "" }) },
    orders,
    goldens: hidden ? {} : shown.tool(TestHarness).goldens,
    failedSteps: ranOut ? Infinity : findings.length > 0 ? shown.metrics.steps : 0,
  };
}

/** A test and its subtests. One that did not finish failed, and any finding fails the top one. */
function resultsOf(
  { shown, findings, schedules, orders }: Exploration,
  name: string,
  wallMs: number,
): TestResult[] {
  const top: TestResult = {
    name,
    status: "fail",
    schedules,
    ...proofOf(orders),
    metrics: metricsOf(shown, wallMs),
    samples: shown.meter.samples,
  };
  const results = new Map([[name, top]]);
  for (const event of shown.tests) {
    const result = results.get(event.name) ?? { name: event.name, status: "fail" };
    results.set(event.name, result);
    if ("log" in event) (result.log ??= []).push(event.log);
    else if (event.status !== "run") result.status = event.status;
  }
  if (findings.length > 0) top.status = "fail";
  return [...results.values()];
}
