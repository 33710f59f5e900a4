import { Event, Message, Op, Reg, Resource, type TestEvent, Touch } from "../../protocol";
import { Counter } from "../go/wait-group";
import { log, newId, R, sendMessage } from "../kernel/bridge";
import { report } from "../kernel/findings";
import { touch } from "../kernel/footprint";
import { callAsync } from "../kernel/frame";
import { block, waiterOf, wake } from "../kernel/operation";
import { panic, TASK_EXIT } from "../kernel/panic";
import { wrap } from "../kernel/promise";
import { awaitedCall } from "../kernel/stack";
import { state } from "../kernel/state";
import { count, spawn } from "../kernel/task";
import type { Cell, Task } from "../kernel/types";

const MAX_FAILURES = 20;
const MAX_LOG_LINES = 200;
const MAX_TEXT = 4000;

const failures = new Set<string>();

function clip(text: string): string {
  return text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
}

function announce(test: TestEvent): void {
  sendMessage(Message.Test, JSON.stringify(test));
}

/** Gives a name that is not yet in `taken`, numbering repeats as Go does. */
export function uniqueName(name: string, taken: { has(name: string): boolean }): string {
  let unique = name;
  for (let n = 1; taken.has(unique); n++) unique = `${name}#${`${n}`.padStart(2, "0")}`;
  return unique;
}

/** One test or subtest, from its start to the end of its cleanups. */
export class TestRun {
  failed = false;
  skipped = false;
  readonly cleanups: (() => unknown)[] = [];
  private readonly id = newId();
  private finished = false;
  private logged = 0;
  private task: Task | null = null;
  private readonly childNames = new Set<string>();
  /** The parent's `t.run`, which returns when this test ends or goes parallel. */
  private parentWait: Cell | null = null;
  /** Reaches zero when the body returns, which lets parallel subtests go. */
  private readonly bodyRunning = new Counter();
  private readonly children = new Counter();

  constructor(
    readonly name: string,
    private readonly parent: TestRun | null,
    /** One pattern for each level of subtests below this one. */
    private readonly filter: RegExp[],
  ) {}

  *run(body: () => unknown): Generator<unknown, void> {
    this.task = state.task;
    this.task.test = this.name;
    announce({ name: this.name, status: "run" });
    this.bodyRunning.add(1);
    yield* this.guarded(body);
    this.bodyRunning.add(-1);
    yield awaitedCall(() => wrap(this.children.wait(Op.RunTest)));
    for (let cleanup; (cleanup = this.nextCleanup());) yield* this.guarded(cleanup);
    this.finished = true;
    announce({ name: this.name, status: this.failed ? "fail" : this.skipped ? "skip" : "pass" });
  }

  private nextCleanup(): (() => unknown) | undefined {
    touch(Resource.Cleanups, Touch.Read);
    return this.cleanups.pop();
  }

  private *guarded(body: () => unknown): Generator<unknown, void> {
    try {
      yield awaitedCall(body);
    } catch (error) {
      if (error !== TASK_EXIT) panic(error, state.task);
    }
  }

  /** Gives `null` if the filter leaves the subtest out. */
  startChild(name: string, body: (child: TestRun) => unknown): Cell | null {
    const unique = uniqueName(name, this.childNames);
    this.childNames.add(unique);
    if (this.filter[0]?.test(unique) === false) return null;
    const child = new TestRun(`${this.name}/${unique}`, this, this.filter.slice(1));
    child.parentWait = block(Op.RunTest, null);
    this.children.add(1);
    spawn(() => callAsync(child.run, child, [() => body(child)]), {
      name: child.name,
      uncounted: true,
      onEnd: () => {
        child.resumeParent();
        this.children.add(-1);
      },
    });
    return child.parentWait;
  }

  private resumeParent(): void {
    touch(this.id, Touch.Write);
    const { parentWait } = this;
    if (parentWait === null) return;
    this.parentWait = null;
    log(Event.Edge, R[Reg.Task], waiterOf(parentWait), 0);
    wake(parentWait, !this.failed);
  }

  /** Gives `null` for a top-level test, which runs alone anyway. */
  goParallel(): Cell | null {
    if (this.parent === null) return null;
    touch(this.id, Touch.Write);
    if (this.parentWait === null) throw new Error("testing: t.Parallel called multiple times");
    count(this.task as Task);
    this.resumeParent();
    return this.parent.bodyRunning.wait(Op.RunTest);
  }

  log(line: string): void {
    if (++this.logged > MAX_LOG_LINES) return;
    sendMessage(
      Message.Test,
      JSON.stringify({ name: this.name, log: clip(line) } satisfies TestEvent),
    );
  }

  fail(message: string, trace?: number): void {
    this.markFailed();
    // Many tasks often meet the same check.
    const place = trace ?? R.subarray(R[Reg.FrameIndex], R[Reg.Top] + 1).join();
    const failure = `${this.name} ${place} ${clip(message)}`;
    if (failures.size >= MAX_FAILURES || failures.has(failure)) return;
    failures.add(failure);
    report({ kind: "assertion", message: clip(message), test: this.name, trace });
  }

  private markFailed(): void {
    if (this.finished && !this.failed) announce({ name: this.name, status: "fail" });
    this.failed = true;
    this.parent?.markFailed();
  }

  exit(): never {
    state.cutShort = true;
    throw TASK_EXIT;
  }
}
