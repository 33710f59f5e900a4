import type { Compile } from "../engine/compile/compiler";
import type { Program } from "../engine/compile/program";
import type { Engine } from "../engine/engine";
import type { Progress } from "../engine/job";
import type { Standing } from "../engine/testing/share-tests";
import { refuse } from "./inspector";
import type { Notice, Task, TaskResult } from "./task";

/** What differs between a Web Worker and a worker thread. */
export interface WorkerSide {
  engine(): Engine;
  /** For a task that comes with no program. */
  compile?: Compile;
  notify(notice: Notice): void;
  shouldPause(): boolean | Promise<boolean>;
  isDropped(): boolean;
}

/** Gives the function with which a worker does its tasks, one at a time. */
export function taskPerformer(side: WorkerSide): (task: Task) => Promise<TaskResult> {
  const onProgress = (progress: Progress): void => side.notify({ progress });
  let last: Program | undefined;

  return async ({ job, request, program: given, sharing, test }) => {
    const engine = side.engine();
    if (!job) return void (await engine.ready());
    if (given) last = given;
    else if (!test) {
      const compiled = await side.compile!(job, request?.view);
      if ("findings" in compiled) return refuse({ job, request }, compiled);
      last = compiled.program;
    }
    const program = last!;
    if (test) return engine.exploreTest(program, job, test, side.isDropped, onProgress);
    if (!sharing) return engine.execute(program, job, request, onProgress);
    const onStanding = (standing: Standing): void =>
      side.notify({ standing, ...(standing.tests && !given && { program }) });
    const { shouldPause } = side;
    return engine.shareTests(program, job, { ...sharing, onStanding, shouldPause }, onProgress);
  };
}
