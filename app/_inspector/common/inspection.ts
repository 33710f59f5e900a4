import type { Job } from "@/lib/engine/job";
import type { Request, Views } from "@/lib/engine/views";
import { warmEngine } from "../../_client/engine";
import { Breakpoints } from "./breakpoints";
import { CodeState } from "./code-state";
import { openingOf } from "./opening";
import type { InspectorSubject } from "../../_results/inspector-subject";

/** What the views of one open inspector share. */
export class Inspection {
  readonly code: CodeState;
  readonly breakpoints: Breakpoints;
  readonly #job: Job;
  #controller = new AbortController();

  constructor(readonly subject: InspectorSubject) {
    const { job, finding, scope } = subject;
    const { files, first } = openingOf(subject);
    this.code = new CodeState(files, first);
    this.breakpoints = new Breakpoints(scope, this.code);
    this.#job = { ...job, replay: finding?.replay ?? job.replay };
  }

  /** Aborts when the inspector closes. Nothing else may abort a request: it costs a new worker. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  ask<R extends Request>(request: R): Promise<Views[R["view"]]> {
    return warmEngine().inspect(this.#job, request, { signal: this.signal });
  }

  /** Leaves it fit to be used again, as React does in development. */
  close(): void {
    this.#controller.abort();
    this.#controller = new AbortController();
  }
}

export interface ViewProps {
  inspection: Inspection;
}
