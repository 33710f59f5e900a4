import type { Files } from "@/lib/engine/job";
import { registrationsIn, testSources } from "../../_editor/registrations";
import type { TestSettings } from "./test-job";

/** Whether a setting is on, or the tests have something that only the test options can run. */
export function needsTestOptions(files: Files, { cover, run, short }: TestSettings): boolean {
  return (
    !!(cover || run || short) ||
    registrationsIn(files).some(({ kind }) => kind === "benchmark" || kind === "fuzz") ||
    testSources(files).some((source) => /\bshort\(\)/.test(source))
  );
}
