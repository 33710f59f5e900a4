import type { Report, TestResult } from "./report";

function rounded(value: number): string {
  return String(Number(value.toPrecision(3)));
}

export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** In powers of 1,000, as budgets are written. */
export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${Math.round(bytes)} B`;
  if (bytes < 999_500) return `${rounded(bytes / 1e3)} kB`;
  return bytes < 999_500_000 ? `${rounded(bytes / 1e6)} MB` : `${rounded(bytes / 1e9)} GB`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${rounded(milliseconds)} ms`;
  if (milliseconds < 120_000) return `${rounded(milliseconds / 1000)} s`;
  if (milliseconds < 7_200_000) return `${rounded(milliseconds / 60_000)} min`;
  return `${rounded(milliseconds / 3_600_000)} h`;
}

/** A pass claims no more than was tried. */
export function describePass({ schedules, orders }: Pick<Report, "schedules" | "orders">): string {
  if (!orders) return `Nothing found in ${plural(schedules, "schedule")}`;
  return orders === 1 ? "Proved: the only order" : `Proved: all ${formatCount(orders)} orders`;
}

/** What a finding's message begins with, if it has a situation. */
export function situationPrefix(situation: string | undefined): string {
  return situation ? `Situation: ${situation}. ` : "";
}

export const EARLY_TIMERS_UNTRIED =
  "Early timers were not tried: a timeout fired only once all other work was done.";

/** How far the search of one top-level test went. */
export function describeSearch({ status, schedules = 0, orders }: TestResult): string {
  const isPass = status === "pass" && schedules > 0;
  return isPass ? describePass({ schedules, orders }) : plural(schedules, "schedule");
}

/** Takes a story's `swap`, and numbers the steps from 1. */
export function describeSwap({ first, second }: { first: number; second: number }): string {
  return `With step ${second + 1} before step ${first + 1}, this run passes.`;
}
