import { setTimeout as sleep } from "node:timers/promises";
import type { Inspector } from "../../engine/job";
import { reopenTroubled, type Ticket, waitingTickets } from "../../store/grading-line";
import type { Jobs } from "../../store/postgres/jobs";
import type { Context } from "../context";
import { FairQueue } from "./fair-queue";
import { Grader, MAX_ATTEMPTS } from "./grader";
import { localJobs } from "./local-jobs";

const SWEEP_MS = 2000;
const RETRY_TROUBLE_MS = 30_000;
/** After which a ticket that is still waiting is offered to the queue again. */
const OFFER_AGAIN_MS = 30_000;

export interface GradingOptions {
  runner: Inspector;
  /** How many submissions this process grades at once. */
  graders: number;
  databaseUrl?: string;
}

/** Gets stored submissions to graders: in this process, or with PostgreSQL in any. */
export class Grading {
  readonly #stopping = new AbortController();
  readonly #grader: Grader;
  #offered = new Map<string, number>();
  #jobs!: Jobs;
  #sweeping?: Promise<void>;
  /** This process's share of the engine. Replays wait their turn in it too. */
  readonly queue: FairQueue;
  readonly runner: Inspector;

  private constructor(
    private readonly context: Context,
    { runner, graders }: GradingOptions,
  ) {
    this.runner = runner;
    this.queue = new FairQueue(Math.max(graders, 1));
    this.#grader = new Grader(context, runner, this.stopping);
  }

  /** Takes up at once whatever an earlier process left without a verdict. */
  static async start(context: Context, options: GradingOptions): Promise<Grading> {
    const grading = new Grading(context, options);
    const { databaseUrl: url, graders: concurrency } = options;
    const work = {
      perform: (ticket: Ticket) => grading.#grader.grade(ticket),
      warn: (message: string) =>
        void (grading.stopping.aborted || context.log.warn({ from: "queue" }, message)),
    };
    grading.#jobs = url
      ? await (await import("../../store/postgres/jobs")).openJobs({ url, concurrency, ...work })
      : localJobs(grading.queue, work);
    await grading.#sweep(0);
    grading.#sweeping = grading.#keepSweeping();
    return grading;
  }

  get stopping(): AbortSignal {
    return this.#stopping.signal;
  }

  /** For a submission that is stored. If the queue cannot be told, a sweep finds it. */
  async offer({ id, userId, round }: Ticket): Promise<void> {
    try {
      await this.#jobs.add({ id, userId, round });
      this.#offered.set(`${id}/${round}`, performance.now());
    } catch (error) {
      this.context.log.warn({ err: error, submission: id }, "could not queue");
    }
  }

  /** How many schedules have run, if it is being graded in this process. */
  schedulesOf(id: string): number {
    return this.#grader.progress.get(id) ?? 0;
  }

  /** Stops at once. What is cut short stays waiting, for another process or the next start. */
  async close(): Promise<void> {
    this.#stopping.abort();
    await this.#sweeping;
    await this.#jobs.close();
  }

  async #keepSweeping(): Promise<void> {
    while (await sleep(SWEEP_MS, true, { signal: this.stopping }).catch(() => false)) {
      await this.#sweep(RETRY_TROUBLE_MS).catch((err: unknown) =>
        this.context.log.warn({ err }, "sweep failed"),
      );
    }
  }

  /** Makes the queue agree with the database: after a crash, a regrade, a restore or trouble. */
  async #sweep(troubleRestMs: number): Promise<void> {
    const { db } = this.context;
    await this.#jobs.reclaim();
    await reopenTroubled(db, MAX_ATTEMPTS, new Date(Date.now() - troubleRestMs));
    const tickets = await waitingTickets(db);
    const offered = this.#offered;
    this.#offered = new Map();
    for (const ticket of tickets) {
      const key = `${ticket.id}/${ticket.round}`;
      const at = offered.get(key) ?? -Infinity;
      if (performance.now() - at < OFFER_AGAIN_MS) this.#offered.set(key, at);
      else if (!this.stopping.aborted) await this.offer(ticket);
    }
  }
}
