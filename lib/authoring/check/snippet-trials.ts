import type { Code } from "mdast";
import { ContentError } from "../../content/content-error";
import { fenceWords } from "../../content/fence-words";
import { lineOf } from "../../content/mdx-nodes";
import { snippetJob } from "../../content/snippet";
import type { Job } from "../../engine/job";
import type { Report } from "../../engine/report";
import { brokenClaims, CLAIM_WORDS, type Claims, isOutputFence, readClaims } from "./claims";
import { describeFinding, type Plan, type Trial } from "./trial";
import { typeFaults } from "./type-check";

const SHOWN_OUTPUTS = 4;

/** A trial for each snippet among the fences of a lesson. */
export function planSnippets(fences: Code[], file: string): Plan {
  const plan: Plan = { faults: [], trials: [] };
  for (const [index, fence] of fences.entries()) {
    try {
      const job = snippetJob(`${fence.value}\n`, fence.meta ?? "");
      if (!job) requireNoClaim(fence, fences.slice(0, index).some(isSnippet));
      else
        plan.trials.push(
          snippetTrial(job, readClaims(fence, outputsAfter(fences, index)), file, lineOf(fence)),
        );
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      plan.faults.push(new ContentError(file, error.message, lineOf(fence)));
    }
  }
  return plan;
}

function isSnippet({ meta }: Code): boolean {
  return fenceWords(meta).some(({ name }) => name === "run");
}

function outputsAfter(fences: Code[], index: number): Code[] {
  const later = fences.slice(index + 1);
  const next = later.findIndex(isSnippet);
  return later.slice(0, next < 0 ? undefined : next).filter(isOutputFence);
}

/** For a block that does not run. A claim that nothing checks is worse than none. */
function requireNoClaim(fence: Code, followsSnippet: boolean): void {
  const claim = fenceWords(fence.meta).find(({ name }) => CLAIM_WORDS.includes(name));
  if (claim)
    throw new RangeError(`This block does not run, so "${claim.name}" is not checked. Add "run".`);
  if (isOutputFence(fence) && !followsSnippet) {
    throw new RangeError(
      'No snippet comes before this output. Add one, or remove the word "output".',
    );
  }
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
