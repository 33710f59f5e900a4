import { type PointerEvent, type ReactNode, useState } from "react";
import { formatCount, formatDuration } from "@/lib/engine/format";
import type { Sample } from "@/lib/engine/report";
import styles from "./measurements.module.css";

/** The drawing is 100 by 100 and stretched to fit. The highest value stops this far up. */
const REACH = 92;

interface ChartProps {
  title: string;
  samples: Sample[];
  series: "tasks" | "bytes";
  format: (value: number) => string;
  budget?: number;
}

/** A step chart against the virtual clock, or against steps where the clock never moved. */
export function Chart({ title, samples, series, format, budget }: ChartProps): ReactNode {
  const [pointed, setPointed] = useState<Sample>();
  const axis = samples.at(-1)!.virtualMs > 0 ? "virtualMs" : "step";
  const formatAxis = (at: number): string =>
    axis === "step" ? `step ${formatCount(at)}` : formatDuration(at);
  const end = samples.at(-1)![axis] || 1;
  const peak = Math.max(...samples.map((sample) => sample[series]));
  const x = (sample: Sample): number => (sample[axis] / end) * 100;
  const y = (value: number): number => 100 - (value / Math.max(peak, budget ?? 0, 1)) * REACH;
  const steps = samples.map((sample) => `H${x(sample).toFixed(2)}V${y(sample[series]).toFixed(2)}`);
  const line = `M0 ${y(samples[0]![series])}${steps.join("")}H100`;

  function point(event: PointerEvent): void {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    setPointed(samples.findLast((sample) => x(sample) <= ((event.clientX - left) / width) * 100));
  }

  const summary = `up to ${format(peak)}`;
  return (
    <figure className={styles.chart} data-series={series}>
      <figcaption>
        <strong>{title}</strong>
        {pointed ? `${format(pointed[series])} at ${formatAxis(pointed[axis])}` : summary}
      </figcaption>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={`${title} over the run: ${summary}, and ${format(samples.at(-1)![series])} at the end`}
        onPointerMove={point}
        onPointerLeave={() => setPointed(undefined)}
      >
        <path className={styles.area} d={`${line}V100H0Z`} />
        <path className={styles.line} d={line} />
        {budget !== undefined && <path className={styles.budgetLine} d={`M0 ${y(budget)}H100`} />}
        {pointed && <path className={styles.cursor} d={`M${x(pointed)} 0V100`} />}
      </svg>
      <div className={styles.axis} aria-hidden>
        <span>0</span>
        {budget !== undefined && <span>╌ budget {format(budget)}</span>}
        <span>{formatAxis(end)}</span>
      </div>
    </figure>
  );
}
