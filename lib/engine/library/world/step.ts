import { Atomic } from "go/atomic";

/** Never written, so loading it orders nothing. */
const marker = new Atomic(0);

/**
 * Tells the scheduler that this task has used the world's plain state, so that another may run
 * next. `gosched` would not do: it makes the schedules in which the task runs on too rare.
 */
export function offerTurn(): void {
  marker.load();
}

/** Does `work` unbroken. Other tasks may run before it and after it. */
export async function step<T>(work: () => T): Promise<T> {
  await undefined;
  try {
    return work();
  } finally {
    offerTurn();
  }
}
