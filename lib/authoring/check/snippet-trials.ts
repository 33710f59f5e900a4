import type { Code } from "mdast";
import { ContentError } from "../../content/content-error";
import { lineOf } from "../../content/mdx-nodes";
import { snippetJob } from "../../content/snippet";
import type { Job } from "../../engine/job";
import type { Report } from "../../engine/report";
import { brokenClaims, type Claims, isOutputFence, readClaims } from "./claims";
import { describeFinding, type Plan, type Trial } from "./trial";
import { typeFaults } from "./type-check";

const SHOWN_OUTPUTS = 4;

/** A trial for each snippet among the fences of a lesson that compiles. */
export function planSnippets(fences: Code[], file: string): Plan {
  const plan: Plan = { faults: [], trials: [] };
  const snippets: { fence: Code; job: Job; outputs: Code[] }[] = [];
  for (const fence of fences) {
    const job = snippetJob(`${fence.value}\n`, fence.meta ?? "");
    if (job) snippets.push({ fence, job, outputs: [] });
    else if (isOutputFence(fence) && !snippets.at(-1)?.outputs.push(fence)) {
      const problem = 'No snippet comes before this output. Add one, or remove the word "output".';
      plan.faults.push(new ContentError(file, problem, lineOf(fence)));
    }
  }
  for (const { fence, job, outputs } of snippets) {
    try {
      plan.trials.push(snippetTrial(job, readClaims(fence, outputs), file, lineOf(fence)));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      plan.faults.push(new ContentError(file, error.message, lineOf(fence)));
    }
  }
  return plan;
}

function snippetTrial(job: Job, claims: Claims, file: string, line: number): Trial {
  return {
    name: `the snippet at line ${line}`,
    inputs: { job, claims },
    async run(runner) {
      const mistyped = claims.findings.includes("compile") ? [] : await typeFaults(job.files);
      if (mistyped.length > 0) {
        const faults = mistyped.map(
          (fault) =>
            new ContentError(file, `${fault.message} Mend the snippet.`, line + fault.line),
        );
        return { faults };
      }
      const report = await runner.run(job);
      const faults = brokenClaims(claims, report).map((text) => new ContentError(file, text, line));
      return { faults, seen: describeRun(report) };
    },
  };
}

function describeRun(report: Report): string {
  const { metrics, coverage, findings, tests = [], benchmarks = [], fuzzing = [] } = report;
  const outputs = (report.verdict === "pass" && report.outputs) || [report.output];
  const { virtualMs, steps, peakBytes, peakTasks, tasksSpawned } = metrics;
  const figures = { virtualMs, steps, peakBytes, peakTasks, tasksSpawned };
  return [
    Object.entries({ ...figures, outputs: report.outputs?.length ?? 1 })
      .map((pair) => pair.join("="))
      .join(" "),
    ...outputs
      .slice(0, SHOWN_OUTPUTS)
      .flatMap((text) => (text ? `prints:\n${text.trimEnd()}` : [])),
    ...tests.map(({ name, status, log = [] }) => [`${status}: ${name}`, ...log].join("\n  ")),
    ...findings.map(describeFinding),
    ...(coverage
      ? [
          `covers ${coverage.covered} of ${coverage.statements} statements, ` +
            `${coverage.coveredBranches} of ${coverage.branches} branches`,
        ]
      : []),
    ...benchmarks.map(
      ({ name, stepsPerOp, bytesPerOp, allocsPerOp }) =>
        `${name}: ${stepsPerOp} steps/op, ${bytesPerOp} B/op, ${allocsPerOp} allocs/op`,
    ),
    ...fuzzing.map(({ name, runs, failure }) => `${name}: ${runs} inputs ${failure?.input ?? ""}`),
  ].join("\n");
}
