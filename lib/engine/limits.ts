/** The limits on every run, in every host. `docs/limits.md` explains them. */
export const LIMITS = {
  files: 50,
  /** All of a job's source together, in characters. */
  sourceLength: 500_000,
  /** In one schedule. */
  steps: 5_000_000,
  /** What tasks that outlive `main` may use of `steps` before they count as leaked. */
  drainSteps: 200_000,
  /** How long they may take, in virtual milliseconds. */
  drainMs: 3_600_000,
  heapBytes: 256 * 1024 * 1024,
  liveTasks: 20_000,
  /** In one schedule, in characters. */
  outputLength: 100_000,
  schedules: 100_000,
  distinctOutputs: 100,
} as const;

export const DEFAULT_SCHEDULES = 200;
export const DEFAULT_SEED = 1;
