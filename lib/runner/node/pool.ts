import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Inspector } from "../../engine/job";
import { inspectorOf, type Result, type Work } from "../inspector";
import { WARM_UP } from "../warm-up";
import { type StartThread, WorkerLink } from "../worker-link";
import { packageRoot } from "./paths";

const MAX_DEFAULT_SIZE = 8;

export interface Pool extends Inspector {
  close(): Promise<void>;
}

export interface PoolOptions {
  /** Default: one worker a core. */
  size?: number;
  /** Whether workers get ready before the first job. Default true. */
  warm?: boolean;
}

const startThread: StartThread = (onMessage, onFailure) => {
  const worker = new Worker(join(packageRoot(), "dist", "engine-worker.js"));
  worker.on("message", onMessage);
  worker.on("error", (error) => onFailure(`The engine failed: ${error.message}`));
  worker.on("exit", () => onFailure("The engine ended unexpectedly."));
  return {
    post: (message) => worker.postMessage(message),
    terminate: () => void worker.terminate(),
  };
};

/** Runs jobs on worker threads, in the order in which they come. */
export function createPool({ size, warm = true }: PoolOptions = {}): Pool {
  type Link = WorkerLink<Work, Result>;
  const length = size ?? Math.min(availableParallelism(), MAX_DEFAULT_SIZE);
  const links = Array.from({ length }, (): Link => new WorkerLink(startThread));
  const idle = [...links];
  const waiting: ((link: Link) => void)[] = [];

  // A worker that cannot start says so to the first real job.
  if (warm) for (const link of links) link.request({ job: WARM_UP }).catch(() => {});

  return {
    ...inspectorOf(async (work, controls) => {
      const link = idle.pop() ?? (await new Promise<Link>((resolve) => waiting.push(resolve)));
      try {
        return await link.request(work, controls);
      } finally {
        const next = waiting.shift();
        if (next) next(link);
        else idle.push(link);
      }
    }),
    async close() {
      await Promise.all(links.map((link) => link.shutDown()));
    },
  };
}
