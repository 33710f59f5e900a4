import { BUDGET_NAMES } from "../explain/budgets";
import { NOTHING, type Report } from "../report";

/** Over some of a job's schedules. The order in which they are added up makes no difference. */
export type Totals = Pick<Report, "schedules" | "worst" | "earlyTimersUntried">;

export function noTotals(): Totals {
  return { schedules: 0, worst: { ...NOTHING } };
}

export function addTotals(sum: Totals, { schedules, worst, earlyTimersUntried }: Totals): void {
  sum.earlyTimersUntried ||= earlyTimersUntried;
  sum.schedules += schedules;
  for (const name of BUDGET_NAMES) sum.worst[name] = Math.max(sum.worst[name], worst[name]);
}
