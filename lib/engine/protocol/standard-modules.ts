/** What the runtime itself gives students to import. `api/` declares and documents it. */
export const STANDARD_MODULES = {
  go: ["go", "chan", "select", "sending"],
  "go/atomic": ["Atomic"],
  "go/context": [
    "Canceled",
    "DeadlineExceeded",
    "afterFunc",
    "background",
    "cause",
    "withCancel",
    "withCancelCause",
    "withDeadline",
    "withDeadlineCause",
    "withTimeout",
    "withTimeoutCause",
    "withValue",
    "withoutCancel",
  ],
  "go/errgroup": ["Group", "withContext"],
  "go/rate": ["Limiter", "every"],
  "go/runtime": ["gc", "gosched", "numGoroutine", "readMemStats", "stack"],
  "go/singleflight": ["Group"],
  "go/sync": ["Cond", "Mutex", "Once", "Pool", "RWMutex", "Semaphore", "SyncMap", "WaitGroup"],
  "go/testing": [
    "allocsPerRun",
    "benchmark",
    "example",
    "fuzz",
    "regression",
    "short",
    "test",
    "testMain",
  ],
  "go/time": ["Ticker", "Timer", "after", "afterFunc", "now", "since", "sleep", "until"],
} as const;

type StandardName = (typeof STANDARD_MODULES)[keyof typeof STANDARD_MODULES][number];

/** A program that names one of these is compiled to count its allocations. */
export const READS_ALLOCATIONS: StandardName[] = ["allocsPerRun", "readMemStats"];

/** What the modules in `library/` can import besides. */
export const INTERNAL_MODULES = {
  "go/internal": [
    "Freezer",
    "SyncPoint",
    "chargeFor",
    "chooseValue",
    "clockMoves",
    "deepEqual",
    "describeMismatch",
    "differences",
    "errorAt",
    "here",
    "profile",
    "reportAccess",
    "taskId",
    "traceEvent",
    "show",
    "showAs",
    "situation",
  ],
} as const;

/** Where the files of `library/` are, among a program's modules. */
export const LIBRARY_FOLDER = "go:/";

export function isLibraryPath(path: string): boolean {
  return path.startsWith(LIBRARY_FOLDER);
}
