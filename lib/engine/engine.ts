import type { Program } from "./compile/program";
import type { Progress, RunOptions } from "./job";
import type { Report } from "./report";
import { runProgram } from "./run-program";
import { runTests } from "./run-tests";
import { Sandbox, type SandboxAssets } from "./sandbox/sandbox";
import { Session } from "./session";

/** Runs compiled programs, one at a time, in a sandbox that it keeps warm. */
export class Engine {
  private sandbox: Promise<Sandbox>;

  constructor(private readonly assets: SandboxAssets) {
    this.sandbox = Sandbox.create(assets);
  }

  async ready(): Promise<void> {
    await this.sandbox;
  }

  async execute(
    program: Program,
    options: RunOptions,
    onProgress?: (progress: Progress) => void,
  ): Promise<Report> {
    const sandbox = await this.sandbox;
    try {
      const session = new Session(sandbox, program, options, onProgress);
      return program.entry ? runProgram(session, program.entry) : runTests(session);
    } finally {
      if (sandbox.isWorn) this.sandbox = Sandbox.create(this.assets);
    }
  }
}
