import { mix } from "../../random";
import type { Step } from "./step";

type CallKind = "task" | "async" | "callback";

/**
 * An async call, a callback, or at the root, a task. One that runs beside others of its task is a
 * "strand" and has a column of its own. The rest belong to their caller's strand.
 */
export class Call {
  /** Names the same call in another schedule of the program. */
  readonly key: number;
  firstArgument?: string;
  /** What its next step follows from. */
  cause?: Step;
  /** The `await` that it is stopped at, and the operation whose result that will give. */
  pause?: Step;
  awaited?: Step;
  private isStrand: boolean;
  /** Spares a deep recursion the walk to its root at every step. */
  private knownStrand?: Call;
  private hasEnded = false;
  private readonly visits = new Map<number, number>();
  /** The calls that it has made that have not ended, and those among them that are no strands yet. */
  private pending = 0;
  private inline: Call[] = [];

  /** `origin` is the call that made it, which for a task is in another task. */
  constructor(
    readonly kind: CallKind,
    readonly task: number,
    readonly site: number,
    private readonly origin: Call | null,
    readonly number: number,
  ) {
    this.key = origin?.nextKey(-1 - site) ?? 0;
    this.isStrand = kind !== "async";
  }

  get parent(): Call | null {
    return this.kind === "task" ? null : this.origin;
  }

  /** Only once the schedule is over, since until then a call may yet turn out to be a strand. */
  get strand(): Call {
    if (this.isStrand) return this;
    let call = this.origin as Call;
    while (!call.isStrand) call = call.knownStrand ?? (call.origin as Call);
    return (this.knownStrand = call);
  }

  /** Gives a key for what it does at this site for the nth time. */
  nextKey(site: number): number {
    const visit = this.visits.get(site) ?? 0;
    this.visits.set(site, visit + 1);
    return mix(mix(mix(this.key + 1) + site) + visit);
  }

  /** It makes an async call. One that it awaits at once carries on its own strand. */
  start(child: Call, isAwaited: boolean): void {
    const hasCompany = this.pending++ > 0;
    this.goOn();
    if (isAwaited) return;
    if (hasCompany) child.isStrand = true;
    // A task's first call is the task itself.
    else if (this.kind !== "task") this.inline.push(child);
  }

  /** It does something, so any call of its own that is still pending runs beside it. */
  goOn(): void {
    if (this.inline.length === 0) return;
    for (const child of this.inline) child.isStrand ||= !child.hasEnded;
    this.inline = [];
  }

  end(): void {
    if (this.kind === "async" && !this.hasEnded) (this.origin as Call).pending--;
    this.hasEnded = true;
  }
}
