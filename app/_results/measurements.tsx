import { Check, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatBytes, formatCount } from "@/lib/engine/format";
import type { Budgets, Report } from "@/lib/engine/report";
import { Meter } from "../_ui/meter";
import { Chart } from "./chart";
import { type Figure, FIGURES } from "./figures";
import styles from "./measurements.module.css";
import { Section } from "./section";

interface MeasurementsProps {
  report: Report;
  budgets: Budgets;
}

export function Measurements({ report, budgets }: MeasurementsProps): ReactNode {
  return (
    <Section title="Measured" aside={report.schedules > 1 && "the highest in any schedule"}>
      <dl className={styles.figures}>
        {FIGURES.map((figure) => (
          <FigureTile
            key={figure.key}
            figure={figure}
            value={report.worst[figure.key]}
            budget={budgets[figure.key]}
          />
        ))}
      </dl>
    </Section>
  );
}

function FigureTile(props: { figure: Figure; value: number; budget?: number }): ReactNode {
  const { figure, value, budget } = props;
  const over = budget !== undefined && value > budget;
  return (
    <div data-figure={figure.key} data-over={over}>
      <dt title={figure.meaning}>{figure.label}</dt>
      <dd className={styles.value}>{figure.format(value)}</dd>
      {budget !== undefined && (
        <dd className={styles.budget}>
          <Meter share={budget ? value / budget : value} tone={over ? "bad" : "good"} />
          {over ? <X /> : <Check />} {over ? "over" : "within"} {figure.format(budget)}
        </dd>
      )}
    </div>
  );
}

/** Tasks and memory over one schedule. With several tests, the reader picks whose. */
export function OverTime({ report, budgets }: MeasurementsProps): ReactNode {
  const tests = report.tests?.filter(({ samples }) => (samples?.length ?? 0) > 1) ?? [];
  const [chosen, choose] = useState(
    Math.max(
      0,
      tests.findIndex(({ status }) => status === "fail"),
    ),
  );
  const samples = tests[chosen]?.samples ?? report.samples;
  if (samples.length < 2) return null;

  const picker = tests.length > 1 && (
    <select
      className={styles.picker}
      aria-label="Test to chart"
      value={chosen}
      onChange={(event) => choose(Number(event.target.value))}
    >
      {tests.map(({ name }, index) => (
        <option key={index} value={index}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <Section title="Over time" aside={picker}>
      <div className={styles.charts}>
        <Chart
          title="Tasks"
          samples={samples}
          series="tasks"
          format={formatCount}
          budget={budgets.peakTasks}
        />
        <Chart
          title="Memory"
          samples={samples}
          series="bytes"
          format={formatBytes}
          budget={budgets.peakBytes}
        />
      </div>
    </Section>
  );
}
