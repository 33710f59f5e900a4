import { describePass, formatDuration, plural } from "@/lib/engine/format";
import type { Finding, FindingKind, Report } from "@/lib/engine/report";
import type { Outcome } from "../_client/run-session";

export const KIND_LABELS: Record<FindingKind, string> = {
  compile: "Compile error",
  assertion: "Failed check",
  panic: "Panic",
  deadlock: "Deadlock",
  leak: "Task leak",
  race: "Data race",
  unawaited: "Missing await",
  timeout: "Timeout",
  memory: "Out of memory",
  limit: "Over a limit",
};

/** A message's one plain sentence, and the lines after it, whose spacing matters. */
export function splitMessage({ message }: Finding): [sentence: string, rest: string] {
  const [sentence = "", ...rest] = message.split("\n");
  return [sentence, rest.join("\n")];
}

export function headline({ report, origin }: Outcome): string {
  const tests = report.tests?.filter(({ schedules }) => schedules !== undefined) ?? [];
  if (report.verdict === "pass") {
    if (origin === "submission") return "Exercise passed";
    const passed = tests.filter(({ status }) => status === "pass").length;
    return report.tests ? `${plural(passed, "test")} passed` : "Finished";
  }
  if (!didRun(report)) return "The code does not compile";
  const failed = tests.filter(({ status }) => status === "fail").length;
  if (failed === 0) return "Failed";
  return tests.length > 1 ? `${failed} of ${tests.length} tests failed` : "The test failed";
}

/** How far the search went, and how long it took. */
export function extent({ report, origin }: Outcome): string {
  if (!didRun(report)) return "Nothing was run";
  const search =
    report.verdict === "pass"
      ? describePass(report)
      : `${plural(report.schedules, "schedule")} tried`;
  const place = origin === "submission" ? "on the server" : "in your browser";
  return `${search} · ${formatDuration(Math.round(report.metrics.wallMs))} ${place}`;
}

export function didRun(report: Report): boolean {
  return !report.findings.some(({ kind }) => kind === "compile");
}

/** What a screen reader says when a result comes in. */
export function announcement(outcome: Outcome): string {
  const [first] = outcome.report.findings;
  const detail = first
    ? `${KIND_LABELS[first.kind]}: ${splitMessage(first)[0]}`
    : describePass(outcome.report);
  return `${headline(outcome)}. ${detail}`;
}
