import { Event, Op, Touch } from "../../protocol";
import { Told } from "../../protocol/narration";
import { acquire, logFor, newId, release } from "../kernel/bridge";
import { fulfilledCell } from "../kernel/cell";
import { touch } from "../kernel/footprint";
import { markObservable } from "../kernel/observable";
import { begin, beginUnnamed, block, BLOCKING, note, waiterOf, wake } from "../kernel/operation";
import { TASK_EXIT } from "../kernel/panic";
import { andThen, publish } from "../kernel/promise";
import { traceHere } from "../kernel/stack";
import { state } from "../kernel/state";
import { requireFunction, spawn, type TaskOptions } from "../kernel/task";
import { type Cell, PromiseStatus } from "../kernel/types";
import { tellOf } from "../tools/narration";
import { type Context, derive } from "./context";
import { Counter } from "./wait-group";

let linkContext: (group: Group, cancel: (cause: unknown) => void) => void;

export class Group {
  readonly #counter = new Counter();
  /** A task's end happens before the start of the one that takes its place. It stands for the failure too. */
  readonly #places = newId();
  readonly #waiting: [admitted: Cell, body: () => unknown, options: TaskOptions][] = [];
  #limit = Infinity;
  #failure: { error: unknown } | null = null;
  #cancel: ((cause: unknown) => void) | null = null;

  static {
    linkContext = (group, cancel) => {
      group.#cancel = cancel;
    };
  }

  setLimit(limit: number): void {
    beginUnnamed();
    const active = this.#counter.count;
    this.#counter.isStrict = true;
    touch(this.#counter.id, Touch.Write);
    if (limit >= 0 && this.#limit !== Infinity && active !== 0) {
      throw new Error(
        `errgroup: modify limit while ${active} goroutines in the group are still active`,
      );
    }
    this.#limit = limit < 0 ? Infinity : limit;
  }

  go(body: () => unknown): Promise<void> {
    requireFunction(body, "Group.go");
    begin(Op.Go, 0, BLOCKING);
    if (this.#tryStart(body)) return publish(fulfilledCell(undefined));
    const admitted = block(Op.Go, this.#counter);
    this.#waiting.push([admitted, body, { trace: traceHere(), test: state.task.test }]);
    return publish(admitted);
  }

  tryGo(body: () => unknown): boolean {
    requireFunction(body, "Group.tryGo");
    begin(Op.Go, 0);
    return this.#tryStart(body);
  }

  wait(): Promise<void> {
    begin(Op.Wait, this.#counter.id, BLOCKING);
    return publish(
      andThen(this.#counter.wait(), () => {
        touch(this.#places, Touch.Read);
        markObservable();
        if (this.#cancel) tellOf(Told.GroupCancels, this.#counter.id);
        this.#cancel?.(this.#failure?.error);
        if (this.#failure) throw this.#failure.error;
      }),
    );
  }

  #tryStart(body: () => unknown): boolean {
    if (this.#limit !== Infinity) touch(this.#counter.id, Touch.Write);
    if (this.#counter.count >= this.#limit) return false;
    if (this.#limit !== Infinity) acquire(this.#places);
    this.#start(body, {});
    return true;
  }

  #start(body: () => unknown, options: TaskOptions): void {
    this.#counter.add(1, true);
    spawn(body, {
      ...options,
      group: this.#counter,
      onEnd: (status, value) => this.#ended(status, value),
    });
  }

  #ended(status: PromiseStatus, error: unknown): void {
    if (status === PromiseStatus.Rejected) touch(this.#places, Touch.Write);
    if (status === PromiseStatus.Rejected && error !== TASK_EXIT && this.#failure === null) {
      this.#failure = { error };
      if (this.#cancel) tellOf(Told.GroupCancels, 0);
      this.#cancel?.(error);
    }
    note(Op.Done, this.#counter.id);
    release(this.#places);
    const next = this.#waiting.shift();
    if (next) {
      const [admitted, body, options] = next;
      logFor(waiterOf(admitted), Event.Acquire, this.#places, 0, 0);
      this.#start(body, { ...options, parent: waiterOf(admitted) });
      wake(admitted);
    }
    this.#counter.add(-1, true);
  }
}

export function withContext(parent: Context): [Group, Context] {
  const [context, cancel] = derive(parent);
  const group = new Group();
  linkContext(group, cancel);
  return [group, context];
}
