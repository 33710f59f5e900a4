import type { Compilation } from "../engine/compile/program";
import { type Inspector, type Job, JobError, type RunControls } from "../engine/job";
import { type Report, reportOfFindings } from "../engine/report";
import type { Request, Views } from "../engine/views";

/** A job to run, or with a request, to inspect. */
export interface Work {
  job: Job;
  request?: Request;
}

export type Result = Report | Views[keyof Views];

/** Every host does both kinds of work through one function. */
export function inspectorOf(
  perform: (work: Work, controls?: RunControls) => Promise<Result>,
): Inspector {
  return {
    run: (job, controls) => perform({ job }, controls) as Promise<Report>,
    inspect: <R extends Request>(job: Job, request: R, controls?: RunControls) =>
      perform({ job, request }, controls) as Promise<Views[R["view"]]>,
  };
}

/** The result of work whose code does not compile. */
export function refuse(
  { request }: Work,
  { findings }: Extract<Compilation, { findings: unknown }>,
): Report {
  if (!request) return reportOfFindings(findings);
  const [
    {
      message,
      locations: [at],
    },
  ] = findings;
  throw new JobError(`The code does not compile. ${at ? `${at.file}:${at.line}: ` : ""}${message}`);
}
