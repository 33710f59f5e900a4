import { join } from "node:path";
import { structuredPatch } from "diff";
import type { Checked, CheckOptions } from "../authoring/check/run-check";
import type { Mutated, Outcome } from "../authoring/mutate/outcome";
import { recordsFor } from "../authoring/mutate/records";
import { runMutation } from "../authoring/mutate/run-mutation";
import { ContentError } from "../content/content-error";
import { SURVIVORS_FILE } from "../content/load-survivors";
import { plural } from "../engine/format";
import { near } from "./near";

/** How often progress is told where a line cannot be written over. */
const LOG_EVERY_MS = 10_000;

/** Progress goes to stderr, and survivors to stdout. Tells whether every survivor is explained. */
export async function mutate(
  checked: Checked[],
  options: CheckOptions,
  verbose = false,
): Promise<boolean> {
  const exercises = checked.filter(({ target }) => target.kind === "exercise");
  // Where a right answer fails, so does every mutant of it, which would look like success.
  const dirs = exercises
    .filter(({ faults }) => faults.length === 0)
    .map(({ target }) => target.dir);
  const { stderr } = process;
  const wipe = stderr.isTTY ? "\r\x1b[K" : "";
  let [finished, lastTold] = [0, performance.now()];

  const results = await runMutation(dirs, {
    ...options,
    onProgress(dir, done, total) {
      const text = `  ${done}/${total} changes tried in ${near(dir)}`;
      if (stderr.isTTY) return void stderr.write(wipe + text.slice(0, stderr.columns - 1));
      if (performance.now() - lastTold < LOG_EVERY_MS) return;
      lastTold = performance.now();
      console.error(text);
    },
    onMutated(mutated) {
      lastTold = performance.now();
      const tally = mutated.faults.length
        ? "FAULT"
        : `${counts([mutated])} (${(mutated.ms / 1000).toFixed(1)} s)`;
      console.error(`${wipe}[${++finished}/${dirs.length}] ${near(mutated.dir)}: ${tally}`);
      print(mutated, verbose);
    },
  });

  const faulty =
    exercises.length - dirs.length + results.filter(({ faults }) => faults.length).length;
  const graded = results.reduce((sum, result) => sum + result.graded, 0);
  console.log(
    `\nIn ${plural(exercises.length - faulty, "exercise")}: ${counts(results)} (${plural(graded, "grading")} run).`,
  );
  if (faulty)
    console.log(`Not mutated until the faults above are mended: ${plural(faulty, "exercise")}.`);
  return results.every(({ faults, unexplained }) => faults.length + unexplained.length === 0);
}

function counts(results: Mutated[]): string {
  const outcomes = results.flatMap((result) => result.outcomes);
  const count = (fate: string): number =>
    outcomes.filter(({ verdict }) => verdict.fate === fate).length;
  const unexplained = results.flatMap((result) => result.unexplained).length;
  const stale = results.flatMap((result) => result.stale).length;
  const recorded = count("survived") - unexplained;
  return [
    plural(outcomes.length, "mutant"),
    `${count("caught")} caught`,
    count("undecided") && `${count("undecided")} undecided`,
    recorded && `${recorded} recorded as right`,
    plural(unexplained, "unexplained survivor"),
    stale && plural(stale, "stale record"),
  ]
    .filter(Boolean)
    .join(", ");
}

function print(
  { dir, faults, stale, outcomes, unexplained, hasRecordFile }: Mutated,
  verbose: boolean,
): void {
  for (const outcome of outcomes) {
    const { answer, file, line, name, verdict } = outcome;
    const place = `${near(join(dir, answer, file))}:${line}`;
    if (unexplained.includes(outcome))
      console.log(`\n${place}: SURVIVED ${name}\n${diff(outcome)}`);
    else if (verdict.fate === "undecided")
      console.log(`\n${place}: undecided ${name}\n    ${verdict.why}`);
    else if (verbose)
      console.log(`${place}: ${verdict.fate === "caught" ? "caught" : "recorded"} ${name}`);
  }
  for (const { file, problem, line } of [...faults, ...stale])
    console.log(`\n${new ContentError(near(file), problem, line).message}`);
  if (unexplained.length === 0) return;
  console.log(
    `\nMend the tests so that they catch each of these. For one that is right, add its lines to\n` +
      `${near(join(dir, SURVIVORS_FILE))} and give the reason:\n\n${recordsFor(unexplained, hasRecordFile)}`,
  );
}

function diff({ before, after }: Outcome): string {
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: 2 });
  const lines = hunks.flatMap(({ oldStart, lines }) => [`@@ line ${oldStart}`, ...lines]);
  return lines.map((line) => `    ${line}`.trimEnd()).join("\n");
}
