/** What the runtime and the host say to each other for tests, profiles and the debugger. */
import type { AnyNode } from "acorn";
import type { Variable } from "../views/debugger";
import type { ProfileKind } from "../views/profiles";
import type { FuzzValue, Registered, TaskState } from "./host-calls";

export interface BenchmarkCounts {
  name: string;
  iterations: number;
  steps: number;
  allocations: number;
  bytes: number;
  bytesPerTurn: number;
  extra: Record<string, number>;
}

export interface TraceEvent {
  phase: "begin" | "end" | "log" | "snapshot";
  kind?: "task" | "region";
  id?: number;
  text: string;
  partOf?: string;
  /** For a snapshot: how far back it goes. */
  milliseconds?: number;
}

/** The objects and bytes that are in use, by the number of the place that allocated them. */
export type HeapInUse = [place: number, objects: number, bytes: number][];

export interface ProfileRow {
  name: string;
  flat: number;
  cumulative: number;
}

/** What the runtime can ask, and what it is told. Where no tool listens, the answer is `null`. */
export interface Questions {
  register: [Registered, null];
  output: [null, string];
  helper: [trace: number, null];
  /** Gives what is wrong, if anything. */
  golden: [{ module: string; name: string; got: string }, string | null];
  fuzzInput: [null, FuzzValue[] | null];
  /** Two values that the code compared. `null` is one that was missing. */
  comparison: [[string | number | null, string | number | null], null];
  /** Starts, stops or zeroes the real clock of the running benchmark. */
  stopwatch: ["start" | "stop" | "reset", null];
  benchmark: [BenchmarkCounts, null];
  trace: [TraceEvent, null];
  profile: [{ kind: ProfileKind | "allocs"; inUse: HeapInUse }, ProfileRow[]];
  /** From narrated code: the description of the next value that gets a number. */
  value: [string, null];
  /** What the options of the next choice are. A number is a task that would get a lock. */
  options: [(string | number)[], null];
}

export type Question = {
  [Name in keyof Questions]: { name: Name; detail: Questions[Name][0] };
}[keyof Questions];

/** The variables of one scope, in the order in which its accessor numbers them. */
export interface ScopeInfo {
  isModule: boolean;
  variables: { name: string; editable: boolean; captured: boolean }[];
}

export interface Focus {
  task: number;
  frame: number;
}

/** What the command `look` finds. */
export interface PausedState {
  tasks: (TaskState & { sites: number[] })[];
  focus: Focus | null;
  variables: Variable[];
  watches: Variable[];
  shared: Variable[];
  primitives: { kind: string; name?: string; id: number; state: string; waiting: number[] }[];
  /** The timers and locks that could run, each with its identity and where it was set. */
  actors: { id: number; subject: number; trace?: number }[];
}

/** What the host can have a paused runtime do, and what it gets back. */
export interface Commands {
  heap: [null, HeapInUse];
  scopes: [ScopeInfo[], null];
  /** Gives whether it holds, or why it could not be evaluated. */
  test: [{ focus?: Focus; expression: AnyNode }, boolean | string];
  look: [{ focus?: Focus; watches: (AnyNode | string)[] }, PausedState];
  stop: [null, null];
}

export type Command = {
  [Name in keyof Commands]: { name: Name; detail: Commands[Name][0] };
}[keyof Commands];
