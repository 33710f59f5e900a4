import type { Job, RunOptions, TestOptions } from "../engine/job";
import { LIMITS } from "../engine/limits";

const TEST_FILE = "main.test.ts";

/**
 * The job that a fenced block stands for, or nothing if it is not marked `run`. Words that are not
 * options are claims about the result, and are not our business here.
 */
export function snippetJob(code: string, meta: string): Job | undefined {
  const words = meta.trim().split(/\s+/);
  if (!words.includes("run")) return undefined;

  const options: RunOptions = {};
  const testOptions: TestOptions = {};
  for (const word of words) {
    const [name, value] = word.split("=");
    if (name === "schedules") options.schedules = wholeNumber(word, 1, LIMITS.schedules);
    if (name === "seed") options.seed = wholeNumber(word, 0, 2 ** 31 - 1);
    if (name === "race") options.race = isOn(value);
    if (name === "earlyTimers") options.earlyTimers = isOn(value);
    if (name === "cover") testOptions.cover = isOn(value);
    if (name === "bench" || name === "fuzz") testOptions[name] = word.slice(name.length + 1) || ".";
  }

  const isTest = /["']go\/testing["']/.test(code) && !/^export\b.*\bmain\b/m.test(code);
  if (isTest) {
    // The code under test is in the same file.
    const covered = testOptions.cover && { covered: [TEST_FILE] };
    return { files: { [TEST_FILE]: code }, ...options, ...testOptions, ...covered };
  }
  const [misplaced] = Object.keys(testOptions);
  if (misplaced)
    throw new RangeError(`"${misplaced}" is for a snippet of tests, and this one is a program.`);
  return { files: { "main.ts": code }, entry: "main.ts", ...options };
}

function isOn(value: string | undefined): boolean {
  return value !== "off" && value !== "false";
}

function wholeNumber(word: string, least: number, most: number): number {
  const value = Number(/=(\d+)$/.exec(word)?.[1]);
  if (value >= least && value <= most) return value;
  throw new RangeError(`"${word}" needs a whole number from ${least} to ${most}.`);
}
