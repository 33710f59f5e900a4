import type { Job, RunOptions, TestOptions } from "../engine/job";
import { LIMITS } from "../engine/limits";
import { PROFILE_KINDS, type ProfileKind } from "../engine/views/profiles";
import { fenceWords, type Word } from "./fence-words";

const TEST_FILE = "main.test.ts";

/** The words that say how a snippet is run and shown. Any other is a claim about its result. */
export const OPTION_WORDS = [
  ...["run", "schedules", "seed", "race", "earlyTimers"],
  ...["cover", "bench", "fuzz", "timeline", "flame"],
];

/** A picture of a snippet's run that stands in the lesson, below its code. */
export type Embed = { view: "timeline" } | { view: "flame"; profile: ProfileKind };

/** The job that a fenced block stands for, or nothing if it is not marked `run`. */
export function snippetJob(code: string, meta: string): Job | undefined {
  const words = fenceWords(meta);
  if (!words.some(({ name }) => name === "run")) return undefined;

  // Lines that no program has, and that the rest of a lesson does.
  if (/^(```\w|<\/?(Exercise|Quiz|Callout|Tabs)\b)/m.test(code)) {
    throw new RangeError("This block is never closed. End it with a line of three backticks.");
  }

  const options: RunOptions = {};
  const testOptions: TestOptions = {};
  for (const word of words) {
    const { name, value } = word;
    if (name === "schedules") options.schedules = wholeNumber(word, 1, LIMITS.schedules);
    if (name === "seed") options.seed = wholeNumber(word, 0, 2 ** 31 - 1);
    if (name === "race") options.race = isOn(value);
    if (name === "earlyTimers") options.earlyTimers = isOn(value);
    if (name === "cover") testOptions.cover = isOn(value);
    if (name === "bench" || name === "fuzz") testOptions[name] = value || ".";
  }

  const isTest = /["']go\/(testing|suite)["']/.test(code) && !/^export\b.*\bmain\b/m.test(code);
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

export function snippetEmbed(meta: string): Embed | undefined {
  const [word, second] = fenceWords(meta).filter(({ name }) => /^(timeline|flame)$/.test(name));
  if (second) throw new RangeError('A snippet shows one picture. Keep "timeline" or "flame".');
  if (word?.name !== "flame") return word && { view: "timeline" };
  const profile = PROFILE_KINDS.find((kind) => kind === (word.value ?? "cpu"));
  if (profile) return { view: "flame", profile };
  throw new RangeError(`"flame=${word.value}" is no profile. Use ${PROFILE_KINDS.join(", ")}.`);
}

function isOn(value: string | undefined): boolean {
  return value !== "off" && value !== "false";
}

export function wholeNumber({ name, value = "" }: Word, least: number, most: number): number {
  const number = /^\d+$/.test(value) ? Number(value) : NaN;
  if (number >= least && number <= most) return number;
  throw new RangeError(`"${name}=${value}" needs a whole number from ${least} to ${most}.`);
}
