import type { Program } from "./compile/program";
import type { Progress, RunOptions } from "./job";
import type { Report } from "./report";
import { Sandbox, type SandboxAssets } from "./sandbox/sandbox";
import { runProgram } from "./session/run-program";
import { runTests } from "./testing/run-tests";
import type { StatementIndex } from "./tools/debugger";
import { inspect } from "./tools/inspect";
import { NarratingSession } from "./tools/narrating-session";
import { standardTools } from "./tools/standard-tools";
import type { Request, Views } from "./views";

/** Runs compiled programs, one at a time, in a sandbox that it keeps warm. */
export class Engine {
  private sandbox: Promise<Sandbox>;
  private readonly debugging: { statements?: StatementIndex } = {};

  constructor(private readonly assets: SandboxAssets) {
    this.sandbox = Sandbox.create(assets);
  }

  async ready(): Promise<void> {
    await this.sandbox;
  }

  /** Runs a program, or with a request, looks into one of its schedules. */
  execute(
    program: Program,
    options: RunOptions,
    request?: Request,
    onProgress?: (progress: Progress) => void,
  ): Promise<Report | Views[keyof Views]> {
    return this.using((sandbox) => {
      const session = new NarratingSession(
        sandbox,
        program,
        options,
        (setup) => standardTools(program, options, setup),
        onProgress,
      );
      if (request) return inspect(session, request, this.debugging);
      return program.entry ? runProgram(session, program.entry) : runTests(session);
    });
  }

  private async using<T>(work: (sandbox: Sandbox) => T): Promise<T> {
    const sandbox = await this.sandbox;
    try {
      return work(sandbox);
    } finally {
      if (sandbox.isBloated) this.sandbox = Sandbox.create(this.assets);
    }
  }
}
