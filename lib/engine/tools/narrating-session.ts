import { narratedCode } from "../compile/narration";
import type { Sandbox } from "../sandbox/sandbox";
import type { ScheduleRun } from "../schedule/run";
import type { LoadedTarget } from "../search/exploration";
import { Session, type Target } from "../session/session";

/** A session whose targets can change to the narrated code for a while, to tell a story. */
export class NarratingSession extends Session {
  private readonly shared: Sandbox;
  /** Compiled at the first failure, so a job that passes does not pay for it. */
  private narrated: Uint8Array[] | null | undefined;

  constructor(...parameters: ConstructorParameters<typeof Session>) {
    super(...parameters);
    [this.shared] = parameters;
  }

  override load(target: Target, onSchedule?: (run: ScheduleRun) => void): LoadedTarget {
    const { shared: sandbox, program } = this;
    const narrating = <T>(work: () => T): T | undefined => {
      try {
        if (this.narrated === undefined) this.narrated = this.compileNarrated();
        if (this.narrated === null) return undefined;
        sandbox.load(this.narrated, target.plan, program.counters.length);
        return work();
      } finally {
        super.load(target);
        this.reportProgress(target);
      }
    };
    return { ...super.load(target, onSchedule), narrating };
  }

  /** Narration nests expressions deeper, which may be too deep for QuickJS. A verdict must not fail for that. */
  private compileNarrated(): Uint8Array[] | null {
    try {
      return this.shared.compileProgram({ ...this.program, code: narratedCode(this.program) });
    } catch {
      return null;
    }
  }
}
