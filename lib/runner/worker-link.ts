import { HostTrouble } from "../engine/job";
import { unwrap, type Settled } from "./settled";
import { Interrupt, type Notice } from "./task";

/** What a worker sends: any number of notices for a request, and then how it settled. */
export type Reply<T> = Notice | { settled: Settled<T> };

/** The little that a Web Worker and a Node.js worker thread need to have in common. */
export interface Thread {
  post(message: unknown): void;
  /** Holds until the next `post`. Tells whether the worker is going to hear of it. */
  interrupt(interrupt: Interrupt): boolean;
  terminate(): void;
}

export interface RequestControls {
  onNotice?: (notice: Notice) => void;
  /** Aborting ends the worker, and rejects the request with the signal's reason. */
  signal?: AbortSignal;
}

export type StartThread = (
  onMessage: (message: unknown) => void,
  onFailure: (reason: string) => void,
) => Thread;

/** Longer than the engine's own watchdog, for when the engine cannot even check that. */
const SILENCE_LIMIT_MS = 45_000;

/** How long a worker has to drop its work, before it is ended. Starting another takes as long. */
const DROP_LIMIT_MS = 500;

/** A worker that takes one request at a time, and is replaced if it is stopped or gives out. */
export class WorkerLink<Request, Result> {
  private thread: Thread | null = null;
  private receive: ((reply: Reply<Result>) => void) | null = null;
  private isShutDown = false;
  private hasAnswered = false;
  private pending = 0;
  /** For the request that was made last. */
  private interruption = Interrupt.None;
  private dropping: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly start: StartThread,
    private readonly silenceLimitMs = SILENCE_LIMIT_MS,
  ) {}

  get isStarted(): boolean {
    return this.thread !== null;
  }

  /** Whether it would take up a request at once. */
  get isReady(): boolean {
    return this.hasAnswered && this.pending === 0;
  }

  request(request: Request, controls: RequestControls = {}): Promise<Result> {
    this.pending++;
    this.interruption = Interrupt.None;
    const result = this.queue
      .then(() => this.send(request, controls))
      .finally(() => this.pending--);
    this.queue = result.catch(() => {});
    return result;
  }

  /** For a link with one request. If the worker cannot drop it, it is ended, and the request fails. */
  interrupt(interrupt: Interrupt): void {
    this.interruption = interrupt;
    if (!this.receive) return;
    const hears = this.thread?.interrupt(interrupt);
    if (interrupt !== Interrupt.Drop) return;
    if (hears) this.dropping ??= setTimeout(() => this.close(), DROP_LIMIT_MS);
    else this.close();
  }

  /** Starts the worker ahead of its first request. */
  connect(): void {
    if (!this.isShutDown) this.connected();
  }

  /** Fails the running request and those that are queued. */
  async shutDown(): Promise<void> {
    this.isShutDown = true;
    this.close();
    await this.queue;
  }

  private close(): void {
    this.thread?.terminate();
    this.thread = null;
    this.hasAnswered = false;
    this.receive?.({ settled: { error: "HostTrouble", message: "The engine was shut down." } });
  }

  private async send(request: Request, { signal, onNotice }: RequestControls): Promise<Result> {
    signal?.throwIfAborted();
    if (this.isShutDown) throw new HostTrouble("The engine was shut down.");
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abort = (): void => this.close();
    signal?.addEventListener("abort", abort);
    const settled = await new Promise<Settled<Result>>((resolve) => {
      const listen = (): void => {
        clearTimeout(timer);
        timer = setTimeout(() => this.fail("The engine stopped answering."), this.silenceLimitMs);
      };
      this.receive = (reply) => {
        if ("settled" in reply) {
          this.hasAnswered = this.isStarted;
          return resolve(reply.settled);
        }
        listen();
        onNotice?.(reply);
      };
      listen();
      this.connected().post(request);
      if (this.interruption) this.interrupt(this.interruption);
    }).finally(() => {
      this.receive = null;
      clearTimeout(timer);
      clearTimeout(this.dropping);
      this.dropping = undefined;
      signal?.removeEventListener("abort", abort);
    });
    // Whatever went wrong may have left the worker unsound.
    if ("error" in settled && settled.error === "HostTrouble") this.close();
    signal?.throwIfAborted();
    return unwrap(settled);
  }

  private connected(): Thread {
    if (this.thread) return this.thread;
    const thread: Thread = this.start(
      (reply) => this.thread === thread && this.receive?.(reply as Reply<Result>),
      (reason) => this.thread === thread && this.fail(reason),
    );
    return (this.thread = thread);
  }

  private fail(message: string): void {
    this.receive?.({ settled: { error: "HostTrouble", message } });
    this.close();
  }
}
