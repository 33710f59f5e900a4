import { LIMITS } from "../limits";
import type { Report } from "../report";
import { type Session, shownOf } from "../session/session";
import { runBenchmark } from "./benchmarks";
import { checkCoverage, coverageOf } from "./coverage";
import { fuzzTarget } from "./fuzzer";
import { choose, type Chosen, type Listed, listTests } from "./listing";
import { exploreTest, outcomeOf } from "./outcome";
import { type Outcomes, reachOf } from "./reach";
import { Results } from "./results";

export interface TestPlan {
  listed: Listed[];
  /** The top-level tests that the job asks for. */
  tests: Chosen[];
}

/** As `go test` does: the tests, and if they pass, the fuzz targets and the benchmarks. */
export function runTests(session: Session): Report {
  const plan = planTests(session);
  if ("verdict" in plan) return plan;
  const outcomes: Outcomes = plan.tests.map(() => undefined);
  for (let at = 0; at < reachOf(outcomes, session.options); at++)
    outcomes[at] = exploreTest(session, plan.tests[at]);
  return concludeTests(session, plan, outcomes);
}

/** Gives the report at once if the tests cannot be run. */
export function planTests(session: Session): TestPlan | Report {
  const listed = listTests(session);
  if ("failure" in listed) {
    const report = session.report(listed.failure.findings, shownOf(listed.failure));
    return { ...report, schedules: 1, tests: [], ...(listed.hidden && { output: "" }) };
  }
  if (listed.length > LIMITS.tests) {
    const message = `There are more than ${LIMITS.tests} top-level tests, which is the limit.`;
    return {
      ...session.report([{ kind: "limit", message, locations: [] }], undefined),
      tests: [],
    };
  }
  return { listed, tests: choose(session, listed, "test", session.options.run) };
}

/** Every test within reach needs its outcome. Those beyond are left out, explored or not. */
export function concludeTests(
  session: Session,
  { listed, tests }: TestPlan,
  outcomes: Outcomes,
): Report {
  const { options, program } = session;
  const results = new Results(session);
  const reach = reachOf(outcomes, options);
  for (const [at, test] of tests.entries()) {
    if (at < reach) results.add(test, outcomes[at]!);
    else if (!options.failFast) results.skip(test);
  }
  const coverage = options.cover ? coverageOf(program.counters, results.hits) : undefined;
  if (coverage && results.passing && !session.replaying)
    results.findings.push(...checkCoverage(coverage, options.minCoverage));
  const extras = {
    ...fuzzAll(session, listed, results),
    ...benchmarkAll(session, listed, results),
  };
  return { ...results.report(), ...(coverage && { coverage }), ...extras };
}

function fuzzAll(session: Session, listed: Listed[], results: Results): Pick<Report, "fuzzing"> {
  const { fuzz } = session.options;
  if (fuzz === undefined || session.replaying) return {};
  const fuzzing = choose(session, listed, "test", fuzz).flatMap((target) => {
    if (!target.fuzz || !results.passing) return [];
    const { result, failing } = fuzzTarget(session, target);
    if (failing) results.add(target, outcomeOf(target, failing, 0));
    return result;
  });
  return { fuzzing };
}

function benchmarkAll(
  session: Session,
  listed: Listed[],
  results: Results,
): Pick<Report, "benchmarks"> {
  const { bench } = session.options;
  if (bench === undefined || session.replaying) return {};
  const benchmarks = choose(session, listed, "benchmark", bench).flatMap((target) => {
    if (!results.passing) return [];
    const { explored, results: measured } = runBenchmark(session, target);
    results.add(target, outcomeOf(target, explored, 0), measured.length > 0);
    return measured;
  });
  return { benchmarks };
}
