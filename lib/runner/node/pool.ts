import { availableParallelism } from "node:os";
import type { Inspector } from "../../engine/job";
import { Crew } from "../crew";
import { inspectorOf } from "../inspector";
import { type Patience, performOn } from "../spread-job";
import { WARM_UP } from "../warm-up";
import { startThread } from "./thread";

const MAX_DEFAULT_SIZE = 8;

export interface Pool extends Inspector {
  close(): Promise<void>;
}

export interface PoolOptions {
  /** Default: one worker a core. */
  size?: number;
  /** Whether workers get ready before the first job. Default true. */
  warm?: boolean;
  /** Idle workers help with a job's tests while fewer than this are busy. Default: the machine's. */
  cores?: number;
  patience?: Patience;
}

export function defaultSize(): number {
  return Math.min(availableParallelism(), MAX_DEFAULT_SIZE);
}

/** Runs jobs on worker threads, in the order in which they come. */
export function createPool({
  size = defaultSize(),
  warm = true,
  cores = availableParallelism(),
  patience,
}: PoolOptions = {}): Pool {
  const crew = new Crew(startThread, size, cores);
  if (warm) crew.prepare(size, { job: WARM_UP });
  return {
    ...inspectorOf((work, controls) => performOn(crew, work, controls, patience)),
    close: () => crew.shutDown(),
  };
}
