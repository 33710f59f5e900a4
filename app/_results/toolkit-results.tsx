import type { ReactNode } from "react";
import type { Outcome } from "../_client/run-session";
import { Notice } from "../_ui/notice";
import { BenchmarkTable } from "./benchmark-table";
import { FuzzView } from "./fuzz-view";
import { MutantsView } from "./mutants-view";

/** What the run was asked for beyond its tests, or why there is none of it. */
export function ToolkitResults({ outcome }: { outcome: Outcome }): ReactNode {
  const { mutants, benchmarks, fuzzing, verdict } = outcome.report;
  const none = (title: string): ReactNode => (
    <Notice title={title}>
      {outcome.job.replay
        ? "A replay runs its one schedule, and nothing else."
        : verdict === "fail"
          ? "That needs every test to pass first, and nothing to fail on the way."
          : "The test files register none that matches."}
    </Notice>
  );
  const ran = outcome.report.tests !== undefined;
  return (
    <>
      {outcome.goldenNote && <Notice title="Golden files">{outcome.goldenNote}</Notice>}
      {!!mutants?.total && <MutantsView {...mutants} />}
      {ran &&
        outcome.job.bench !== undefined &&
        (benchmarks?.length ? (
          <BenchmarkTable results={benchmarks} earlier={outcome.earlierBenchmarks} />
        ) : (
          none("No benchmark was measured")
        ))}
      {ran &&
        outcome.job.fuzz !== undefined &&
        (fuzzing?.length ? <FuzzView fuzzing={fuzzing} /> : none("No target was fuzzed"))}
    </>
  );
}
