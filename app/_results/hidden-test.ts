import type { Finding, Report } from "@/lib/engine/report";

/** Whether a finding is of a test that the student cannot read. */
export function isOfHiddenTest({ tests = [] }: Report, { test }: Finding): boolean {
  return tests.some(({ name, status, hidden }) => hidden && status === "fail" && name === test);
}
