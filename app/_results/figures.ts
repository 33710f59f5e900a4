import { formatBytes, formatCount, formatDuration } from "@/lib/engine/format";
import type { Budgets } from "@/lib/engine/report";

export interface Figure {
  key: keyof Budgets;
  label: string;
  meaning: string;
  format: (value: number) => string;
}

/** The measurements that a budget can hold, in the order that they are shown. */
export const FIGURES: Figure[] = [
  {
    key: "virtualMs",
    label: "Virtual time",
    meaning: "On a clock that skips ahead whenever every task waits",
    format: formatDuration,
  },
  {
    key: "peakBytes",
    label: "Peak memory",
    meaning: "Live heap at its highest",
    format: formatBytes,
  },
  {
    key: "peakTasks",
    label: "Tasks at once",
    meaning: "Counting the main task",
    format: formatCount,
  },
  {
    key: "tasksSpawned",
    label: "Tasks started",
    meaning: "Counting the main task",
    format: formatCount,
  },
  {
    key: "steps",
    label: "Steps",
    meaning: "Work done, the same on every machine",
    format: formatCount,
  },
];
