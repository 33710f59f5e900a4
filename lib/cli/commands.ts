/** `run` and `test`. Each gives a report, or throws if it was called wrongly. */
import type { Inspector, RunOptions } from "../engine/job";
import type { Report } from "../engine/report";
import { type Located, readProgram, readTests } from "./read-program";
import { type Outputs, writeResults } from "./write-results";

async function runAndWrite(
  inspector: Inspector,
  { folder, ...sources }: Located,
  flags: RunOptions & Outputs,
): Promise<Report> {
  const job = { ...flags, cover: flags.cover || flags.lcov !== undefined, ...sources };
  const report = await inspector.run(job);
  await writeResults(inspector, job, report, folder, flags);
  return report;
}

export async function runCommand(
  inspector: Inspector,
  file: string,
  flags: RunOptions & Outputs,
): Promise<Report> {
  return runAndWrite(inspector, await readProgram(file), flags);
}

export async function testCommand(
  inspector: Inspector,
  path: string,
  flags: RunOptions & Outputs,
): Promise<Report> {
  return runAndWrite(inspector, await readTests(path), flags);
}
