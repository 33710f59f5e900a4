import type { Location, Sample } from "../report";

/** A moment of a run, on both of its axes. */
export interface Instant {
  step: number;
  virtualMs: number;
}

export interface Timeline {
  /** The test that it is of. */
  test?: string;
  end: Instant;
  /** When `main` or the test returned, if it did. */
  returned?: Instant;
  lanes: Lane[];
  arrows: Arrow[];
  marks: Mark[];
  /** From `go/trace`. */
  regions: Region[];
  samples: Sample[];
  /** The run went on past `end`, and that is more than can be recorded. */
  truncated: boolean;
}

export interface Lane {
  task: number;
  name: string;
  startedAt?: Location;
  /** In order, with no gaps. */
  spans: Span[];
}

export interface Span {
  /** Time spent `runnable` is scheduler latency. */
  state: "running" | "runnable" | "blocked";
  from: Instant;
  to: Instant;
  /** For `blocked`: "waits to lock `mu`". */
  text?: string;
  /** For `blocked`, as in a goroutine dump: "chan send", "sleep", "sync.Mutex.Lock". */
  reason?: string;
  /** Where it waits, or last was. Absent in a hidden test. */
  location?: Location;
}

export interface Arrow {
  kind: "start" | "channel" | "lock" | "wake";
  from: Instant & { task: number };
  to: Instant & { task: number };
}

/** One thing that a task did. */
export interface Mark extends Instant {
  kind: "operation" | "race" | "failure" | "log";
  task: number;
  text: string;
  location?: Location;
  /** The two accesses of a race have the same number. */
  race?: number;
}

export interface Region {
  /** A user task may outlast the task that began it. A snapshot is what a flight recorder held. */
  kind: "task" | "region" | "snapshot";
  name: string;
  task: number;
  from: Instant;
  to: Instant;
  /** The name of the user task that it is part of. */
  partOf?: string;
}
