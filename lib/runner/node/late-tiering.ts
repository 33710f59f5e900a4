/**
 * Keeps V8 from optimising QuickJS for a job that is over before that could pay. Optimising the
 * interpreter takes half a second, and a process cannot exit in the middle of it.
 *
 * V8 optimises a function that has used up a budget, of which each jump back uses the length of the
 * code that it jumps over, up to a quarter of `--wasm-tiering-budget`. The interpreter is so long
 * that a few instructions use up any budget. But the flag is read twice: for the budgets when the
 * module is made, and for that quarter when a function is first called. So the first sees a high
 * value and the second a low one. Should V8 change this, only time is lost.
 */
import { setFlagsFromString } from "node:v8";

const USUAL_BUDGET = 1_800_000;

/** The interpreter is optimised after this many, which take a tenth of a second. */
const JUMPS = 2_000_000;
const COST_OF_JUMP = 1000;

function setBudget(budget: number): void {
  setFlagsFromString(`--wasm-tiering-budget=${budget}`);
}

/** `compile` makes QuickJS's module, and `start` the first sandbox, which calls the interpreter. */
export async function startWithLateTiering(
  compile: () => unknown,
  start: () => Promise<unknown>,
): Promise<void> {
  try {
    setBudget(JUMPS * COST_OF_JUMP);
    compile();
    setBudget(4 * COST_OF_JUMP);
    await start();
  } finally {
    setBudget(USUAL_BUDGET);
  }
}
