import type { Exploration } from "./explore/explore";
import { testId } from "./explore/token";
import { JobError } from "./job";
import { LIMITS } from "./limits";
import type { Finding, Report, TestResult } from "./report";
import { metricsOf, type Session } from "./session";

interface Listed {
  module: string;
  name: string;
  hidden: boolean;
  id: number;
}

export function runTests(session: Session): Report {
  const filter = parseFilter(session.options.run);
  const listed: Listed[] = [];
  for (const { path, hidden } of session.program.testFiles) {
    const probe = session.probe({ run: "list", module: path });
    if (probe.findings.length > 0) {
      const report = session.report(probe.findings, probe, false);
      return { ...report, schedules: 1, tests: [], ...(hidden && { output: "" }) };
    }
    for (const { name } of probe.shown.tests) {
      listed.push({ module: path, name, hidden, id: testId(`${path.split("/").at(-1)} ${name}`) });
    }
  }
  if (listed.length > LIMITS.tests) {
    const message = `There are more than ${LIMITS.tests} top-level tests, which is the limit.`;
    return {
      ...session.report([{ kind: "limit", message, locations: [] }], undefined, false),
      tests: [],
    };
  }
  return runListed(session, select(listed, session, filter[0]), filter.slice(1));
}

function parseFilter(pattern: string | undefined): string[] {
  const levels = pattern ? pattern.split("/") : [];
  try {
    for (const level of levels) new RegExp(level);
  } catch (error) {
    throw new JobError(`The pattern "${pattern}" is not valid. ${(error as Error).message}.`);
  }
  return levels;
}

function select(listed: Listed[], { replaying }: Session, pattern = ""): Listed[] {
  if (!replaying) return listed.filter(({ name }) => new RegExp(pattern).test(name));
  const test = listed.find(({ id }) => id === replaying.test);
  if (test) return [test];
  throw new JobError("This replay token is for a test that is not among these. Was it renamed?");
}

function runListed(session: Session, listed: Listed[], filter: string[]): Report {
  const tests: TestResult[] = [];
  const findings: Finding[] = [];
  let shown: Exploration | undefined;
  let output = "";
  let exhausted = true;
  let failedSteps = 0;

  for (const { module, name, hidden, id } of listed) {
    const tag = hidden && { hidden };
    // Every test is likely to meet the same endless loop, and each would take seconds to say so.
    if (failedSteps >= LIMITS.steps / 2) {
      tests.push({
        name,
        status: "skip",
        schedules: 0,
        ...(tag || { log: ["Not run, since an earlier test ran away."] }),
      });
      continue;
    }
    const started = performance.now();
    const explored = session.explore({ run: "test", module, name, filter }, id);
    const results = resultsOf(explored, name, performance.now() - started);
    tests.push(
      ...results.map(({ log, ...result }) => ({ ...result, ...(tag || (log && { log })) })),
    );

    const printed = hidden ? "" : explored.shown.output;
    const fails = explored.findings.length > 0;
    if (findings.length === 0) {
      output = fails ? printed : (output + printed).slice(0, LIMITS.outputLength);
      if (fails || !shown) shown = explored;
    }
    findings.push(...explored.findings.map((finding) => ({ test: name, ...finding })));
    exhausted &&= explored.exhausted;
    const ranOut = explored.findings.some(({ kind }) => kind === "timeout" || kind === "memory");
    if (fails) failedSteps += ranOut ? Infinity : explored.shown.metrics.steps;
  }
  return { ...session.report(findings, shown, exhausted), output, tests };
}

/** A test and its subtests. One that did not finish failed, and any finding fails the top one. */
function resultsOf(
  { shown, findings, schedules }: Exploration,
  name: string,
  wallMs: number,
): TestResult[] {
  const top: TestResult = {
    name,
    status: "fail",
    schedules,
    metrics: metricsOf(shown, wallMs),
    samples: shown.samples,
  };
  const results = new Map([[name, top]]);
  for (const event of shown.tests) {
    const result = results.get(event.name) ?? { name: event.name, status: "fail" };
    results.set(event.name, result);
    if ("log" in event) (result.log ??= []).push(event.log);
    else if (event.status !== "run" && event.status !== "registered") result.status = event.status;
  }
  if (findings.length > 0) top.status = "fail";
  return [...results.values()];
}
