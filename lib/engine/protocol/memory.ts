/**
 * Compiled code, the runtime and the host share one `Int32Array` in the sandbox's memory:
 * registers, then the clock, then a stack of sites, then a log of events that the host drains.
 */
export const enum Reg {
  Steps,
  /** Compiled code calls the dispatcher once `Steps` passes this. */
  SliceEnd,
  /** A `Turn`. */
  Turn,
  /** Set once anything could run beside the first task. Until then, accesses go unreported. */
  Shared,
  /** Where the innermost call's site is, in this array. */
  Top,
  /** The stack's entry for the latest operation. */
  LastOperation,
  /** The last identity given to a variable, an object or a primitive. */
  LastId,
  /** Goes up at each sign of work, such as a write. A loop that never moves it is spinning. */
  Progress,
  /** The innermost async call's place on the stack, and the trace of its callers. */
  FrameIndex,
  FrameCallers,
  /** How many async calls led to it, those that are waiting included. */
  AsyncDepth,
  /** A `StackFull`, which the next call of `slice` acts on. */
  StackFull,
  LogNext,
  /** The log is drained once `LogNext` reaches this. */
  LogEnd,
  /** A `HostCall`, with its argument and the host's answer. */
  HostCall,
  Argument,
  Answer,
  /** The running task spins, has used up its slice or called `gosched`, so another should go. */
  Yielding,
  Task,
  LiveTasks,
  PeakTasks,
  TasksSpawned,
  UsedRandom,
  /** A timer has been set that may be a timeout. */
  SetTimeout,
  /** The step at which the clock last moved, and the operations since that a waiting loop would do. */
  InstantStart,
  InstantPolls,
  /** The steps ran out while tasks polled and a timer was armed. */
  StarvedClock,
  /** The schedule could have gone on in a way that was not offered, so no search is complete. */
  Withheld,
  /** A tool has commands for the runtime, to be run when this host call returns. */
  PauseRequested,
  /** With `HostCall.Statement`: how many calls deep it is. */
  Depth,
  Allocations,
  // The host sets the rest before a schedule starts.
  DetectRaces,
  /** Plain reads and writes are preemption points too. */
  FineGrained,
  /** Every operation is logged, for stories and tools. */
  Recording,
  EarlyTimers,
  PollingTakesTime,
  /** What each step touches is logged. */
  Proving,
  RandomSeed,
  /** The version of the schedule's token. */
  Version,
  StepLimit,
  CountAllocations,
  Profiling,
  Debugging,
  /** The fuzzer wants to know what the code compares. */
  Comparing,
}

/** Places in a `Float64Array` over the same memory, between the registers and the stack. */
export const enum Clock {
  /** With `HostCall.SetTimer`. */
  Due = 27,
  Now,
  /** When `main` returned, or -1. */
  Stopped,
}

export const enum Layout {
  Stack = 64,
  /** The entry of the last call that `LIMITS.callDepth` allows. */
  StackEnd = Stack + 50_000,
  /** After a margin, for the runtime's own calls. */
  Log = StackEnd + 64,
  Length = Log + 4096,
  EventLength = 4,
  /** An event's first word holds its kind in this many low bits, and its task above them. */
  KindBits = 5,
}

export const enum Turn {
  /**
   * The task has done nothing that another could observe since it last offered its turn.
   * Compiled code tests the register for zero.
   */
  Quiet = 0,
  /** It has, so the next preemption point asks the host who goes on. */
  Observable,
  /** The turn is lost, and the task's async calls are suspending themselves. */
  Unwinding,
}

/** What the host is about to run out of. */
export const enum StackFull {
  No,
  OneTask,
  AllTasks,
}

/** A stack entry is a site's number, shifted, with how the call being made there is used. */
export const enum Site {
  /** The caller can be suspended as soon as the callee returns. */
  Suspendable = 1,
  /** The caller returns the result and does nothing more. */
  Returned = 2,
  /** The result is dropped, or used in a way that makes no sense for a promise. */
  Dropped = 4,
  Awaited = 8,
}

/** The site's number is above those flags. */
export const enum Entry {
  Shift = 4,
}

/** Keys below zero are property names. These two have the same number in every program. */
export const enum Key {
  Length = -1,
  /** The one location that stands for all of a `Map` or a `Set`. */
  Size = -2,
}

/** The key of a property name that is an array index, or `null` for any other name. */
export function indexKey(name: string): number | null {
  return /^(0|[1-9]\d{0,8})$/.test(name) ? Number(name) : null;
}
