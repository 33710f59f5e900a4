import { CircleCheck, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import type { Outcome } from "../_client/run-session";
import { CoverageView } from "./coverage-view";
import { coversTooLittle, didRun, extent, headline, isPuzzle } from "./describe";
import { FIGURES } from "./figures";
import { FindingCard } from "./finding-card";
import { Measurements, OverTime } from "./measurements";
import { Outputs } from "./outputs";
import styles from "./results.module.css";
import { TestList } from "./test-list";
import { ToolkitResults } from "./toolkit-results";

export interface ReportViewProps {
  outcome: Outcome;
  /** The code is no longer what was run. */
  stale?: boolean;
  /** Leaves out the charts, to fit within a lesson's text. */
  compact?: boolean;
  /** What to do next, beside the verdict. */
  advice?: ReactNode;
}

export function ReportView({ outcome, stale, compact, advice }: ReportViewProps): ReactNode {
  const { report, job } = outcome;
  const { budgets = {} } = job;
  // A benchmark's thousands of turns would swamp the tests' figures.
  const measured = didRun(report) && !isPuzzle(outcome) && job.bench === undefined && (
    <>
      <Measurements report={report} budgets={budgets} />
      {!compact && <OverTime report={report} budgets={budgets} />}
    </>
  );
  // When a budget is what failed, the figures are the explanation, and follow the sentence.
  const overBudget =
    report.findings[0]?.kind === "limit" &&
    FIGURES.some(({ key }) => report.worst[key] > (budgets[key] ?? Infinity));
  // These findings say no more than the sections that take their place.
  const toldBelow = !!report.mutants || coversTooLittle(outcome);
  return (
    <div className={styles.report} data-verdict={report.verdict} data-origin={outcome.origin}>
      <div className={styles.verdict}>
        {report.verdict === "pass" ? <CircleCheck /> : <CircleX />}
        <div>
          <p className={styles.headline}>{headline(outcome)}</p>
          <p className={styles.extent}>
            {extent(outcome)}
            {stale && <em> · the code has changed since</em>}
          </p>
        </div>
        {advice && <div className={styles.advice}>{advice}</div>}
      </div>
      <ToolkitResults outcome={outcome} />
      {report.findings.length > 0 && !toldBelow && (
        <div className={styles.findings}>
          {report.findings.map((_, index) => (
            <FindingCard
              key={index}
              outcome={outcome}
              index={index}
              open={index === 0 && !overBudget}
            />
          ))}
        </div>
      )}
      {overBudget && measured}
      {report.coverage && <CoverageView coverage={report.coverage} wanted={job.minCoverage} />}
      {!!report.tests?.length && <TestList tests={report.tests} />}
      {(report.output || !isPuzzle(outcome)) && <Outputs report={report} />}
      {!overBudget && measured}
    </div>
  );
}
