import type { FindingKind } from "../report";
import type { Op } from "./operations";

/** Calls that pass only numbers, through registers. The host drains the log before it answers. */
export const enum HostCall {
  Drain,
  /** Who runs next? The argument is the running task if it can go on, else 0. */
  Pick,
  /** One of so many alternatives. */
  Choose,
  /** When debugging: the schedule is about to end, so this is the last chance to look at it. */
  Ending,
  /** The schedule is over. The host does not return. */
  Stop,
  /** A task has to give way and cannot be stopped. The schedule gives no verdict. */
  Abandon,
  /** Goes on in the fiber of this number, which if it is new starts the program's entry again. */
  Switch,
  /** `Math.random` is about to give this many 2 ** 31sts. Gives another number of them, or -1. */
  Draw,
  /** A timer is set for `Clock.Due`. */
  SetTimer,
  CollectGarbage,
  HeapBytes,
  PeakBytes,
  /** When profiling: the steps from here on are spent here, or with 1, in the caller. */
  Tick,
  /** When debugging: the statement at this site is about to run. */
  Statement,
  /** When profiling: so many bytes are allocated. Gives the number of the place. */
  Allocation,
}

/** Only so many of a schedule's draws, and of its timers, are told to the host. */
export const STEERED_CALLS = 256;

/** Calls that pass text, and are slower. */
export const enum Message {
  /** Gives a true answer if the output is full. */
  Print,
  /** A `RuntimeFinding` as JSON. */
  Finding,
  /** A `TestEvent` as JSON. */
  Test,
  /** A `Choice` as JSON, which the next `HostCall.Choose` is for. */
  Choice,
  /** Words for the situation that a failure begins with, and the running test's name, as JSON. */
  Situation,
  /** Names the task that was started last. */
  TaskName,
  /** Gives the number of a computed property name. */
  Key,
  /** Gives a trace as the lines of an error's `stack`. */
  FormatTrace,
  /** Gives `TaskState`s, as JSON, as a goroutine dump. */
  FormatDump,
  /** A `Question` as JSON. Gives its answer as JSON. */
  Question,
  /** The result of the last `Command` as JSON. Gives the next, or nothing. */
  Command,
}

export interface TaskState {
  id: number;
  state: "running" | "runnable" | "waiting";
  trace: number;
  op?: Op;
  /** The identity of what it waits on. */
  subject?: number;
  /** Who holds that, and where they took it. */
  holders?: Holder[];
}

export interface Holder {
  task: number;
  trace: number;
  /** A reader of an `RWMutex`, or a writer whose waiting keeps new readers out. */
  as?: "reader" | "waiting writer";
}

export interface RuntimeFinding {
  kind: FindingKind;
  /** The host words deadlocks, leaks, timeouts and forgotten awaits itself. */
  message?: string;
  task: number;
  trace: number;
  /** Where it was thrown, if that is not where the error was made. */
  thrownAt?: number;
  test?: string;
  tasks?: TaskState[];
  /** For a leak: the tasks were still running. */
  busy?: boolean;
  /** For a timeout: most steps went to loops that changed nothing. */
  spinning?: boolean;
}

/** A change of a test's status, or a line of its log. */
export type TestEvent =
  { name: string; status: "run" | "pass" | "fail" | "skip" } | { name: string; log: string };

export type FuzzType = "string" | "bytes" | "int" | "float" | "boolean";

/** As JSON holds it: bytes as an array, and a float as text, since it may be `NaN`. */
export type FuzzValue = string | number | boolean | number[];

export interface Registered {
  kind: "test" | "benchmark";
  name: string;
  /** The most schedules to run, where that is fewer than the job asks for. */
  schedules?: number;
  fuzz?: { types: FuzzType[]; seeds: FuzzValue[][] };
}

/** What the runtime is to run in each schedule, as JSON. */
export type Plan =
  | { run: "main"; module: string }
  | { run: "list"; module: string }
  | { run: Registered["kind"]; module: string; name: string; filter: string[]; short: boolean };
