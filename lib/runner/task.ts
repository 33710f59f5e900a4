import type { Program } from "../engine/compile/program";
import type { Job, Progress } from "../engine/job";
import type { Chosen } from "../engine/testing/listing";
import type { TestOutcome } from "../engine/testing/outcome";
import type { Sharing, Standing } from "../engine/testing/share-tests";
import type { Request } from "../engine/views";
import type { Result } from "./inspector";

/** What a worker with a sandbox is asked to do. Without a job, it only gets the sandbox ready. */
export interface Task {
  job?: Job;
  request?: Request;
  /** Without it, a `test` is of the last task's program, and anything else is compiled there. */
  program?: Program;
  /** Leads the job, and lets others take some of its tests. */
  sharing?: Pick<Sharing, "known" | "afterMs">;
  /** Explores only this test. */
  test?: Chosen;
}

/** Nothing, from a task that was paused or dropped. */
export type TaskResult = Result | TestOutcome | undefined;

/** The first standing brings the program, if the worker compiled it. */
export type Notice = { progress: Progress } | { standing: Standing; program?: Program };

/** What a worker can be told in the middle of a task. */
export const enum Interrupt {
  None,
  /** To a job's lead: stop after this test. */
  Pause,
  /** To one that explores a single test: stop now. */
  Drop,
}
