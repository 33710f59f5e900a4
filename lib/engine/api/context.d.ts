/** Cancellation, deadlines and values that follow a request from task to task. */
declare module "go/context" {
  import type { RecvChan } from "go";

  /** Tells work when it is no longer wanted. Cancelling one cancels all that were made from it. */
  export interface Context {
    /** A channel that is closed on cancellation. */
    done(): RecvChan<void>;
    /** `null` until it is cancelled, then `Canceled` or `DeadlineExceeded`. */
    err(): Error | null;
    /** The instant at which it will time out, if there is one. */
    deadline(): number | null;
    /** What the nearest `withValue` stored under `key`, or `undefined`. */
    value(key: unknown): unknown;
  }

  /** What `err()` gives after a call of `cancel`. */
  export const Canceled: Error;
  /** What `err()` gives after the deadline. */
  export const DeadlineExceeded: Error;

  /**
   * A context to make others from. It is never cancelled and holds no values.
   *
   * ```ts
   * console.log(background().err()); // prints null
   * ```
   */
  export function background(): Context;

  /**
   * A child of `parent`, and the function that cancels it. Cancelling twice does no harm.
   *
   * ```ts
   * const [ctx, cancel] = withCancel(background());
   * go(cancel);
   * await ctx.done().recv();
   * console.log(ctx.err() === Canceled); // prints true
   * ```
   */
  export function withCancel(parent: Context): [Context, cancel: () => void];

  /**
   * As `withCancel`, but `cancel` takes a reason, which `cause` gives back.
   *
   * ```ts
   * const [ctx, cancel] = withCancelCause(background());
   * cancel("disk full");
   * console.log(cause(ctx)); // prints disk full
   * ```
   */
  export function withCancelCause(parent: Context): [Context, cancel: (cause?: unknown) => void];

  /**
   * A child of `parent` that is cancelled after `duration` milliseconds, at the latest.
   *
   * ```ts
   * const [ctx, cancel] = withTimeout(background(), 200);
   * await ctx.done().recv();
   * console.log(ctx.err() === DeadlineExceeded); // prints true
   * cancel();
   * ```
   */
  export function withTimeout(parent: Context, duration: number): [Context, cancel: () => void];

  /**
   * As `withTimeout`, with a reason for `cause` to give if the time runs out.
   *
   * ```ts
   * const [ctx, cancel] = withTimeoutCause(background(), 200, "no quote came");
   * await ctx.done().recv();
   * console.log(cause(ctx)); // prints no quote came
   * cancel();
   * ```
   */
  export function withTimeoutCause(
    parent: Context,
    duration: number,
    cause: unknown,
  ): [Context, cancel: () => void];

  /**
   * A child of `parent` that is cancelled at `instant`, at the latest.
   *
   * ```ts
   * const closing = now() + 500;
   * const [ctx, cancel] = withDeadline(background(), closing);
   * console.log(ctx.deadline() === closing); // prints true
   * cancel();
   * ```
   */
  export function withDeadline(parent: Context, instant: number): [Context, cancel: () => void];

  /**
   * As `withDeadline`, with a reason for `cause` to give if the deadline passes.
   *
   * ```ts
   * const [ctx, cancel] = withDeadlineCause(background(), now() + 500, "bids closed");
   * await ctx.done().recv();
   * console.log(cause(ctx)); // prints bids closed
   * cancel();
   * ```
   */
  export function withDeadlineCause(
    parent: Context,
    instant: number,
    cause: unknown,
  ): [Context, cancel: () => void];

  /**
   * A child of `parent` that carries a value. A symbol makes a key that nothing else can clash
   * with.
   *
   * ```ts
   * const requestId = Symbol("request id");
   * const ctx = withValue(background(), requestId, 81);
   * console.log(ctx.value(requestId)); // prints 81
   * ```
   */
  export function withValue(parent: Context, key: unknown, value: unknown): Context;

  /**
   * A context with the values of `parent`, but neither its cancellation nor its deadline.
   *
   * ```ts
   * const [request, cancel] = withCancel(background());
   * const audit = withoutCancel(request);
   * cancel();
   * console.log(audit.err()); // prints null
   * ```
   */
  export function withoutCancel(parent: Context): Context;

  /**
   * Why `context` was cancelled: the reason given, or else its `err()`. `null` until then.
   *
   * ```ts
   * const [parent, cancel] = withCancelCause(background());
   * const [child] = withCancel(parent);
   * cancel("shutting down");
   * console.log(cause(child)); // prints shutting down
   * ```
   */
  export function cause(context: Context): unknown;

  /**
   * Starts `body` as a new task once `context` is cancelled. The function that it returns calls
   * that off, and says whether it was in time.
   *
   * ```ts
   * const [ctx, cancel] = withCancel(background());
   * const notices = chan<string>();
   * afterFunc(ctx, () => notices.send("hung up"));
   * cancel();
   * console.log(await notices.recv()); // prints hung up
   * ```
   */
  export function afterFunc(context: Context, body: () => unknown): () => boolean;
}
