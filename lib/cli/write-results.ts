/** The files that `run` and `test` can write beside their report. */
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { ContentError } from "../content/content-error";
import { writeTraceEvents } from "../engine/formats/trace-event";
import type { Inspector, Job } from "../engine/job";
import type { Report } from "../engine/report";
import { toLcov } from "../engine/testing/coverage";
import type { ProfileKind } from "../engine/views/profiles";

export interface Outputs {
  profile?: [kind: ProfileKind, file: string][];
  trace?: string;
  lcov?: string;
}

async function write(path: string, data: string | Uint8Array): Promise<void> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, data);
  } catch (error) {
    throw new ContentError(
      path,
      `It cannot be written (${(error as NodeJS.ErrnoException).code}). Name another file.`,
    );
  }
}

/** `folder` is where the job's paths start from. */
export async function writeResults(
  inspector: Inspector,
  job: Job,
  report: Report,
  folder: string,
  { profile, trace, lcov }: Outputs,
): Promise<void> {
  for (const [path, text] of Object.entries(report.goldens ?? {})) {
    await write(join(folder, path), text);
    console.error(`Wrote ${join(folder, path)}`);
  }
  if (lcov && report.coverage) {
    const files = report.coverage.files.map((each) => ({ ...each, file: join(folder, each.file) }));
    await write(lcov, toLcov({ ...report.coverage, files }));
  }
  if (report.replay === undefined) return;
  // Tests that all pass are profiled together. Otherwise it is the schedule that the report is of.
  const replay = report.tests && report.verdict === "pass" ? job.replay : report.replay;
  if (profile) {
    const { writePprof } = await import("../engine/formats/pprof");
    const profiles = await inspector.inspect({ ...job, replay }, { view: "profiles" });
    for (const [kind, file] of profile) await write(file, writePprof(profiles[kind]));
  }
  if (trace) {
    const timeline = await inspector.inspect(
      { ...job, replay: report.replay },
      { view: "timeline" },
    );
    await write(trace, writeTraceEvents(timeline));
  }
}
