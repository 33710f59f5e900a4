import { Layout } from "../../protocol";
import type { Actor, Cell, Microtask, Task } from "./types";

interface State {
  task: Task;
  /** Who the host picked, while the loser's calls unwind. */
  next: Actor | null;
  /** The microtasks that will resume those calls, innermost first. */
  unwound: Microtask[];
  /** Where the running task's calls start on the stack. Only `pinning.ts` moves it. */
  floor: number;
  /** The promise that `HANDED_OVER` stands for. */
  handedOver: Cell | null;
  /** The step at which `main` returned, or -1. */
  returnedAt: number;
  /** A test stopped midway, so the tasks that it left waiting are not reported as leaks. */
  cutShort: boolean;
  /** Set by `pinning.ts`: the next point acts as an `await`, so that a plain caller returns. */
  detaching: boolean;
  /** How many actors could run, the running one aside. */
  readyCount: number;
  /** How many `Activity.Poll` operations there have been since the last progress. */
  polls: number;
  /** About how many steps have gone to loops that changed nothing. */
  spinSteps: number;
  /** Some task has had a turn since the clock last moved. */
  hasRun: boolean;
  /** Set by `testing/freezer.ts`. */
  beforeOperation: (() => void) | null;
  readonly frozen: Set<Task>;
}

export const state: State = {
  task: undefined as never,
  next: null,
  unwound: [],
  floor: Layout.Stack,
  handedOver: null,
  returnedAt: -1,
  cutShort: false,
  detaching: false,
  readyCount: 0,
  polls: 0,
  spinSteps: 0,
  hasRun: false,
  beforeOperation: null,
  frozen: new Set(),
};

export const liveTasks = new Set<Task>();
