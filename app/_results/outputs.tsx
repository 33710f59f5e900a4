import { type ReactNode, useState } from "react";
import { plural } from "@/lib/engine/format";
import { LIMITS } from "@/lib/engine/limits";
import type { Report } from "@/lib/engine/report";
import { Meter } from "../_ui/meter";
import styles from "./results.module.css";
import { Section } from "./section";
import { TextBlock } from "./text-block";

const SHOWN_AT_FIRST = 4;

/** What was printed: once if every schedule agrees, or else each version and how often it came. */
export function Outputs({ report }: { report: Report }): ReactNode {
  const failed = report.verdict === "fail";
  const varies = (report.outputs?.length ?? 0) > 1;
  const once = varies ? failed : !!report.output || (!report.tests && !failed);
  return (
    <>
      {once && (
        <Section title="Output" aside={failed && "of the failing schedule"}>
          <TextBlock text={report.output} />
        </Section>
      )}
      {varies && <DistinctOutputs report={report} />}
    </>
  );
}

function DistinctOutputs({ report }: { report: Report }): ReactNode {
  const [shown, setShown] = useState(SHOWN_AT_FIRST);
  const outputs = (report.outputs ?? [])
    .map((text, index) => ({ text, count: report.outputCounts?.[index] ?? 1 }))
    .sort((a, b) => b.count - a.count);
  const atLeast = outputs.length >= LIMITS.distinctOutputs ? "At least " : "";
  const left = outputs.length - shown;
  return (
    <Section
      title={`${atLeast}${outputs.length} different outputs`}
      aside={`in ${plural(report.schedules, "schedule")}`}
    >
      <ul className={styles.outputs}>
        {outputs.slice(0, shown).map(({ text, count }) => (
          <li key={text}>
            <TextBlock text={text} />
            <div className={styles.frequency}>
              {plural(count, "time")}
              <Meter share={count / report.schedules} />
            </div>
          </li>
        ))}
      </ul>
      {left > 0 && (
        <button type="button" className="button quiet" onClick={() => setShown(shown + 20)}>
          Show {Math.min(left, 20)} more
        </button>
      )}
    </Section>
  );
}
