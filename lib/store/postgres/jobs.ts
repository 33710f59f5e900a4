import { EventEmitter } from "node:events";
import { Logger, makeWorkerUtils, run, type WorkerEvents } from "graphile-worker";
import type { Ticket } from "../grading-line";
import { LastingConnection } from "./lasting-connection";
import { createPool } from "./open";

export interface Jobs {
  /** Adding a ticket that is in the queue already does nothing. */
  add(ticket: Ticket): Promise<void>;
  /** Puts back in the queue what was being graded by processes that have died. */
  reclaim(): Promise<void>;
  /** Waits for the jobs that are running. */
  close(): Promise<void>;
}

export interface JobOptions {
  url: string;
  /** How many jobs this process runs at once. With 0 it only adds them. */
  concurrency: number;
  /** If it rejects, the job is tried again a few seconds later. */
  perform(ticket: Ticket): Promise<void>;
  warn(message: string): void;
}

// A worker holds an advisory lock on its own id for as long as it lives. PostgreSQL drops that when
// the process is killed, and through these keep-alives when its machine is lost. Left alone,
// graphile-worker would wait four hours.
const SHOW_LIFE =
  "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3";
const RECLAIM = `
  WITH holders AS MATERIALIZED (
    SELECT DISTINCT locked_by AS id FROM graphile_worker.jobs
    WHERE locked_at < now() - interval '2 seconds')
  SELECT graphile_worker.force_unlock_workers(array_agg(id)) FROM holders
  WHERE pg_try_advisory_xact_lock(hashtextextended(id, 0))
  HAVING count(*) > 0`;

/** The queue that all the processes of an instance share. */
export async function openJobs({ url, concurrency, perform, warn }: JobOptions): Promise<Jobs> {
  const pgPool = createPool(url, concurrency + 3);
  const logger = new Logger(() => (level, message) => {
    if (["error", "warning"].includes(level)) warn(message);
  });
  const utils = await makeWorkerUtils({ pgPool, logger });

  let life: LastingConnection | undefined;
  const events = (new EventEmitter() as WorkerEvents).on("pool:create", ({ workerPool }) => {
    life = new LastingConnection(url, async (client) => {
      await client.query(SHOW_LIFE);
      await client.query("SELECT pg_advisory_lock(hashtextextended($1, 0))", [workerPool.id]);
    });
  });
  const taskList = { grade: (payload: unknown) => perform(payload as Ticket) };
  const settings = { pgPool, logger, events, concurrency, taskList, pollInterval: 500 };
  const runner =
    concurrency > 0 && (await run({ ...settings, noHandleSignals: true, parsedCronItems: [] }));

  return {
    async add(ticket) {
      await utils.addJob("grade", ticket, {
        // One named queue runs one job at a time, so a student never holds more than one grader.
        queueName: ticket.userId,
        priority: ticket.round > 0 ? 1 : 0,
        jobKey: `${ticket.id}/${ticket.round}`,
        jobKeyMode: "unsafe_dedupe",
      });
    },
    async reclaim() {
      await pgPool.query(RECLAIM);
    },
    async close() {
      if (runner) await runner.stop();
      await life?.close();
      await utils.release();
      await pgPool.end();
    },
  };
}
