import {
  describePass,
  describeSearch,
  EARLY_TIMERS_UNTRIED,
  formatBytes,
  formatCount,
  formatDuration,
  plural,
} from "../engine/format";
import type { Finding, Location, Report, TestResult } from "../engine/report";
import { benchmarkLines, coverageLines, fuzzLines } from "./print-measurements";
import { storyLines } from "./print-story";

const INDENT = "    ";
const MAX_OUTPUTS = 10;

function indented(lines: string[]): string[] {
  return lines.flatMap((line) => line.split("\n")).map((line) => line && INDENT + line);
}

function place({ file, line, column }: Location): string {
  return `${file}:${line}${column ? `:${column}` : ""}`;
}

function findingLines({ kind, message, locations, notes = [] }: Finding): string[] {
  const [first] = locations;
  const label = kind === "assertion" || kind === "panic" ? "" : `${kind}: `;
  const lines = [`${first ? `${place(first)}: ` : ""}${label}${message}`];
  if (kind === "assertion") return lines;
  for (const { text, location, stack } of notes) {
    lines.push(`  ${text}${location && !stack ? ` at ${place(location)}` : ""}`);
    for (const frame of stack ?? []) lines.push(`      at ${frame.name} (${place(frame)})`);
  }
  return lines;
}

/** The findings of one schedule, then how it went and how to see it again. */
function failureLines(findings: Finding[], replayFlags: string): string[] {
  const lines = findings.flatMap(findingLines);
  const { story, dump, replay } = findings[0] ?? {};
  if (story && story.tasks.length > 1) lines.push("", ...storyLines(story));
  if (dump) lines.push("", dump.trimEnd());
  return replay ? [...lines, "", `Replay it with --replay ${replay}${replayFlags}`] : lines;
}

/** As `go test -v` prints them: each test, its subtests below it, and then what went wrong. */
function testLines(tests: TestResult[], findings: Finding[], replayFlags: string): string[] {
  const families: TestResult[][] = [];
  for (const test of tests) {
    if (test.schedules === undefined) families.at(-1)?.push(test);
    else families.push([test]);
  }
  return families.flatMap((family) => {
    const [top, ...subtests] = family.map((test) => [
      `--- ${test.status.toUpperCase()}: ${test.name}${test.schedules ? ` (${describeSearch(test)})` : ""}`,
      ...indented(test.log ?? []),
    ]);
    const own = findings.filter(({ test }) => family.some(({ name }) => name === test));
    return [...top, ...indented([...subtests.flat(), ...failureLines(own, replayFlags)])];
  });
}

function outputLines({ outputs = [], outputCounts = [] }: Report): string[] {
  if (outputs.length < 2) return [];
  const commonest = outputs
    .map((text, at) => ({ text, count: outputCounts[at] }))
    .sort((a, b) => b.count - a.count);
  return [
    `The output depends on the schedule. There were ${formatCount(outputs.length)} different ones:`,
    ...commonest.slice(0, MAX_OUTPUTS).map(({ text, count }) => {
      const shown = JSON.stringify(text.trimEnd());
      return `${String(count).padStart(6)} × ${shown.length > 90 ? `${shown.slice(0, 90)}…` : shown}`;
    }),
    "",
  ];
}

function summaryLines(report: Report): string[] {
  const { verdict, schedules, metrics, tests } = report;
  if (schedules === 0) return [verdict === "fail" ? "FAIL" : "ok    no tests to run"];
  const { virtualMs, steps, peakBytes, peakTasks } = tests ? report.worst : metrics;
  const figures = [
    `${formatDuration(virtualMs)} of virtual time`,
    plural(steps, "step"),
    `${formatBytes(peakBytes)} and ${plural(peakTasks, "task")} at the peak`,
  ];
  const outcome =
    verdict === "pass"
      ? `ok    ${describePass(report)}`
      : `FAIL  After ${plural(schedules, "schedule")}`;
  return [
    `${outcome} (${formatDuration(metrics.wallMs)})`,
    `      ${tests ? "At most " : ""}${figures.join(", ")}`,
    ...(verdict === "pass" && report.earlyTimersUntried ? [`      ${EARLY_TIMERS_UNTRIED}`] : []),
    ...(verdict === "pass" && report.mutants
      ? [`      Caught ${plural(report.mutants.total, "planted bug")}`]
      : []),
  ];
}

/** A report for a person at a terminal. `steps` is a raised limit, which a replay needs too. */
export function formatReport(report: Report, steps?: number): string {
  const { output, findings, tests = [] } = report;
  const replayFlags = steps === undefined ? "" : ` --steps ${steps}`;
  const general = failureLines(
    findings.filter(({ test }) => test === undefined),
    replayFlags,
  );
  const lines = [
    ...(output ? [output.replace(/\n$/, ""), ""] : []),
    ...outputLines(report),
    ...testLines(tests, findings, replayFlags),
    ...(general.length > 0 ? [...general, ""] : []),
    ...(report.fuzzing?.flatMap(fuzzLines) ?? []),
    ...benchmarkLines(report.benchmarks ?? []),
    ...(report.coverage ? coverageLines(report.coverage) : []),
    ...summaryLines(report),
  ];
  // A student's text must not be able to move the cursor and write its own verdict.
  return `${lines.join("\n").replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, "\ufffd")}\n`;
}
