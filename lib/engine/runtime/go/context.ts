import { Event, Op, Reg, Touch } from "../../protocol";
import { acquire, logFor, newId, R, release } from "../kernel/bridge";
import { now } from "../kernel/clock";
import { touch } from "../kernel/footprint";
import { markObservable } from "../kernel/observable";
import { begin } from "../kernel/operation";
import { callBack, traceHere } from "../kernel/stack";
import { state } from "../kernel/state";
import { requireFunction, spawn } from "../kernel/task";
import { coreOf, RecvChan } from "./channel";
import { ChannelCore } from "./channel-core";
import { requireDuration, TimerCore } from "./timer-core";

export interface Context {
  done(): RecvChan<void>;
  err(): Error | null;
  deadline(): number | null;
  value(key: unknown): unknown;
}

export const Canceled = new Error("context canceled");
export const DeadlineExceeded = new Error("context deadline exceeded");

type Listener = (error: Error, cause: unknown) => void;

/** Nothing is ever sent on it, so waiting for it only looks at whether it is closed. */
class DoneChannel extends ChannelCore {
  override touch(): void {
    touch(this.id, Touch.Read);
  }
}

/** The part of a context that can be cancelled. Contexts that only add a value share their parent's. */
export class Cancellation {
  readonly channel = new DoneChannel(0);
  readonly done = new RecvChan<void>(this.channel);
  /** Each with whom it wakes: a task, or all who wait on a child context. */
  private readonly listeners = new Map<Listener, number | Cancellation | undefined>();
  error: Error | null = null;
  cause: unknown = null;

  constructor() {
    byChannel.set(this.channel, this);
  }

  cancel(error: Error, cause: unknown): void {
    touch(this.channel.id, this.error === null ? Touch.Write : Touch.Read);
    if (this.error !== null) return;
    markObservable();
    this.error = error;
    this.cause = cause ?? error;
    this.channel.close();
    if (this.listeners.size > 1 && this.orderShows()) R[Reg.Withheld] = 1;
    for (const listener of this.listeners.keys()) listener(error, this.cause);
    this.listeners.clear();
  }

  /** Go cancels children in any order, and only one is tried here. A task that waits on two sees it. */
  private orderShows(): boolean {
    const tasks = [...this.listeners.values()].flatMap((woken) => [
      ...new Set(Cancellation.tasksOf(woken)),
    ]);
    return new Set(tasks).size < tasks.length;
  }

  private static tasksOf(woken: number | Cancellation | undefined): number[] {
    if (typeof woken !== "object") return woken === undefined ? [] : [woken];
    const below = [...woken.listeners.values()].flatMap(Cancellation.tasksOf);
    return [...woken.channel.waiters(), ...below];
  }

  /** Seeing a cancellation orders after it. */
  observe(): Error | null {
    this.channel.touch();
    if (this.error !== null) acquire(this.channel.id);
    return this.error;
  }

  /** Gives the function that stops listening, which says whether it was in time. */
  listen(listener: Listener, woken?: number | Cancellation): () => boolean {
    const error = this.observe();
    if (error !== null) listener(error, this.cause);
    else this.listeners.set(listener, woken);
    return () => {
      this.channel.touch();
      return this.listeners.delete(listener);
    };
  }
}

// Found by the `done` channel, so that a student's own wrapper around a context works as a parent.
const byChannel = new WeakMap<ChannelCore, Cancellation>();

export function cancellationOf(context: Context): Cancellation {
  if (typeof context?.done !== "function") throw new Error("cannot create context from nil parent");
  const channel = coreOf(callBack(() => context.done()));
  const cancellation = channel && byChannel.get(channel);
  if (cancellation) return cancellation;
  throw new TypeError("a context's done() must give the done() of one made by go/context");
}

function makeContext(
  cancellation: Cancellation,
  deadline: number | null,
  value: (key: unknown) => unknown,
): Context {
  return Object.freeze({
    done: () => cancellation.done,
    err: () => {
      begin(Op.Peek, cancellation.channel.id);
      return cancellation.observe();
    },
    deadline: () => deadline,
    value,
  });
}

export function background(): Context {
  return makeContext(new Cancellation(), null, () => undefined);
}

/** A child context, and its cancel function without the preemption point. */
export function derive(
  parent: Context,
  instant = Infinity,
  timeoutCause?: unknown,
): [Context, cancel: (cause: unknown) => void, id: number] {
  const above = cancellationOf(parent);
  const inherited = parent.deadline() ?? Infinity;
  const own = new Cancellation();
  const detach = above.listen((error, cause) => own.cancel(error, cause), own);
  own.listen(detach);

  if (instant < inherited && own.error === null) {
    const expire = (): void => own.cancel(DeadlineExceeded, timeoutCause);
    if (instant <= now()) expire();
    else {
      const timer = new TimerCore(expire);
      timer.start(instant);
      own.listen(() => timer.stop());
    }
  }
  const deadline = Math.min(instant, inherited);
  const context = makeContext(own, deadline === Infinity ? null : deadline, (key) =>
    parent.value(key),
  );
  return [context, (cause) => own.cancel(Canceled, cause), own.channel.id];
}

type Cancelable = [Context, cancel: (cause?: unknown) => void];

function cancelable([context, cancel, id]: ReturnType<typeof derive>, causes = false): Cancelable {
  return [
    context,
    (cause) => {
      begin(Op.Cancel, id);
      cancel(causes ? cause : null);
    },
  ];
}

export function withCancel(parent: Context): Cancelable {
  return cancelable(derive(parent));
}

export function withCancelCause(parent: Context): Cancelable {
  return cancelable(derive(parent), true);
}

export function withDeadline(parent: Context, instant: number): Cancelable {
  return withDeadlineCause(parent, instant, null);
}

export function withDeadlineCause(parent: Context, instant: number, cause: unknown): Cancelable {
  requireDuration(instant);
  return cancelable(derive(parent, instant, cause));
}

export function withTimeout(parent: Context, duration: number): Cancelable {
  return withTimeoutCause(parent, duration, null);
}

export function withTimeoutCause(parent: Context, duration: number, cause: unknown): Cancelable {
  requireDuration(duration);
  return withDeadlineCause(parent, now() + duration, cause);
}

export function withValue(parent: Context, key: unknown, value: unknown): Context {
  if (key === null || key === undefined) throw new Error("nil key");
  return makeContext(cancellationOf(parent), parent.deadline(), (wanted) =>
    wanted === key ? value : parent.value(wanted),
  );
}

export function withoutCancel(parent: Context): Context {
  return makeContext(new Cancellation(), null, (key) => parent.value(key));
}

export function cause(context: Context): unknown {
  const cancellation = cancellationOf(context);
  begin(Op.Peek, cancellation.channel.id);
  return cancellation.observe() && cancellation.cause;
}

export function afterFunc(context: Context, body: () => unknown): () => boolean {
  requireFunction(body, "afterFunc");
  const cancellation = cancellationOf(context);
  begin(Op.Go, 0);
  const options = { trace: traceHere(), test: state.task.test };
  const registered = newId();
  release(registered);
  const stop = cancellation.listen(() => {
    logFor(spawn(body, options).id, Event.Acquire, registered, 0, 0);
  });
  return () => {
    begin(Op.StopTimer, cancellation.channel.id);
    return stop();
  };
}
