import { describePass, formatDuration, plural, situationPrefix } from "@/lib/engine/format";
import { KIND_LABELS } from "@/lib/engine/finding-labels";
import type { Finding, Report } from "@/lib/engine/report";
import { checkCoverage } from "@/lib/engine/testing/coverage";
import type { Outcome } from "../_client/run-session";

/** A message's one plain sentence, and the lines after it, whose spacing matters. */
export function splitMessage({ message, situation }: Finding): [sentence: string, rest: string] {
  const [sentence = "", ...rest] = message.slice(situationPrefix(situation).length).split("\n");
  return [sentence, rest.join("\n")];
}

/** Only a puzzle hands in a program, and not tests. */
export function isPuzzle({ origin, job }: Outcome): boolean {
  return origin === "submission" && job.entry !== undefined;
}

/** Nothing is wrong but that the tests reach less than is asked for. */
export function coversTooLittle({ report: { coverage, findings }, job }: Outcome): boolean {
  const [shortfall] = coverage ? checkCoverage(coverage, job.minCoverage) : [];
  return !!shortfall && findings[0]?.message === shortfall.message;
}

export function headline(outcome: Outcome): string {
  const { report, origin } = outcome;
  const tests = report.tests?.filter(({ schedules }) => schedules !== undefined) ?? [];
  if (report.verdict === "pass") {
    if (origin === "submission") return "Exercise passed";
    if (report.benchmarks?.length)
      return `${plural(report.benchmarks.length, "benchmark")} measured`;
    const inputs = report.fuzzing?.reduce((sum, { runs }) => sum + runs, 0);
    if (inputs) return `No failure in ${plural(inputs, "input")}`;
    if (report.tests?.length === 0 && outcome.job.run) return "No test matches the pattern";
    const passed = tests.filter(({ status }) => status === "pass").length;
    return report.tests ? `${plural(passed, "test")} passed` : "Finished";
  }
  if (!didRun(report)) return "The code does not compile";
  if (isPuzzle(outcome)) return "The goal is not reached";
  if (report.mutants) return `${plural(report.mutants.hints.length, "planted bug")} got away`;
  if (coversTooLittle(outcome)) return "The tests pass, but cover too little";
  if (report.fuzzing?.some(({ failure }) => failure)) return "Fuzzing found a failing input";
  const failed = tests.filter(({ status }) => status === "fail").length;
  if (failed === 0) return "Failed";
  return tests.length > 1 ? `${failed} of ${tests.length} tests failed` : "The test failed";
}

/** How far the search went, and how long it took. */
export function extent(outcome: Outcome): string {
  const { report, origin, job } = outcome;
  if (!didRun(report)) return "Nothing was run";
  if (isPuzzle(outcome)) {
    return `The server replayed your choices${report.verdict === "pass" ? ", and they reach the goal" : ""}`;
  }
  const search =
    report.verdict === "pass"
      ? describePass(report)
      : `${plural(report.schedules, "schedule")} tried`;
  const place = origin === "submission" ? "on the server" : "in your browser";
  const took = `${formatDuration(Math.round(report.metrics.wallMs))} ${place}`;
  if (report.schedules === 0 && report.benchmarks?.length) return took;
  const narrowed = job.entry
    ? []
    : [job.run && `only tests that match ${job.run}`, job.short && "short mode"];
  const untried =
    report.verdict === "pass" && report.earlyTimersUntried && "early timers were not tried";
  return [search, untried, took, ...narrowed].filter(Boolean).join(" · ");
}

export function didRun(report: Report): boolean {
  return !report.findings.some(({ kind }) => kind === "compile");
}

/** What a screen reader says when a result comes in. */
export function announcement(outcome: Outcome): string {
  const [first] = outcome.report.findings;
  const detail = first
    ? withKind(first)
    : isPuzzle(outcome)
      ? extent(outcome)
      : describePass(outcome.report);
  return `${headline(outcome)}. ${detail}`;
}

function withKind(finding: Finding): string {
  const [label, [sentence]] = [KIND_LABELS[finding.kind], splitMessage(finding)];
  const saysSo = sentence.toLowerCase().startsWith(label.toLowerCase());
  return situationPrefix(finding.situation) + (saysSo ? sentence : `${label}: ${sentence}`);
}
