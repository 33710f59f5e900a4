import type { Location } from "@/lib/engine/report";
import { classes } from "./classes";
import styles from "./coverage-mark.module.css";

export type Reach = "covered" | "partly" | "missed";

/** How far the tests reached one line. */
export interface CoverageMark extends Location {
  reach: Reach;
  /** The same in words. */
  label: string;
  /** Some other file has changed since, so it may no longer hold. */
  stale: boolean;
}

/** Draws the mark in a positioned box that is a line high. */
export function coverageClass({ reach, stale }: { reach: Reach; stale?: boolean }): string {
  return classes(styles[reach], stale && styles.stale);
}

export function marksByLine(marks: CoverageMark[] = []): Map<number, CoverageMark> {
  return new Map(marks.map((mark) => [mark.line, mark]));
}
