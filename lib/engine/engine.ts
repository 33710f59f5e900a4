import type { Program } from "./compile/program";
import type { Progress, RunOptions } from "./job";
import type { Report } from "./report";
import { Sandbox, type SandboxAssets } from "./sandbox/sandbox";
import type { Setup } from "./schedule/setup";
import type { Tool } from "./schedule/tool";
import { runProgram } from "./session/run-program";
import type { Session } from "./session/session";
import type { Chosen } from "./testing/listing";
import type { TestOutcome } from "./testing/outcome";
import { runTests } from "./testing/run-tests";
import { exploreUnlessDropped, shareTests, type Sharing } from "./testing/share-tests";
import type { StatementIndex } from "./tools/debugger";
import { inspect } from "./tools/inspect";
import { NarratingSession } from "./tools/narrating-session";
import { standardTools } from "./tools/standard-tools";
import type { Request, Views } from "./views";

/** Runs compiled programs, one at a time, in a sandbox that it keeps warm. */
export class Engine {
  private sandbox: Promise<Sandbox>;
  private queue: Promise<unknown> = Promise.resolve();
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
    return this.inSession(program, options, onProgress, (session) => {
      if (request) return inspect(session, request, this.debugging);
      return program.entry ? runProgram(session, program.entry) : runTests(session);
    });
  }

  /** Runs a program's tests, of which others may take some. Nothing, if it was asked to pause. */
  shareTests(
    program: Program,
    options: RunOptions,
    sharing: Sharing,
    onProgress?: (progress: Progress) => void,
  ): Promise<Report | undefined> {
    return this.inSession(program, options, onProgress, (session) => shareTests(session, sharing));
  }

  /** Explores one test of a shared job. Nothing, if it was broken off because `isDropped` said so. */
  exploreTest(
    program: Program,
    options: RunOptions,
    test: Chosen,
    isDropped: () => boolean,
    onProgress?: (progress: Progress) => void,
  ): Promise<TestOutcome | undefined> {
    return this.inSession(program, options, onProgress, (session) =>
      exploreUnlessDropped(session, test, isDropped),
    );
  }

  private inSession<T>(
    program: Program,
    options: RunOptions,
    onProgress: ((progress: Progress) => void) | undefined,
    work: (session: Session) => T | Promise<T>,
  ): Promise<T> {
    // A sandbox holds one program, and a job that shares its tests lets other work in between them.
    const result = this.queue.then(async () => {
      const sandbox = await this.sandbox;
      const toolsFor = (setup: Setup): Tool[] => standardTools(program, options, setup);
      try {
        return await work(new NarratingSession(sandbox, program, options, toolsFor, onProgress));
      } finally {
        if (sandbox.isBloated) this.sandbox = Sandbox.create(this.assets);
      }
    });
    this.queue = result.catch(() => {});
    return result;
  }
}
