/** Checks of how code waits. */
import { clockMoves, errorAt, Freezer, here } from "go/internal";
import { WaitGroup } from "go/sync";
import type { TB } from "go/testing";
import { sleep } from "go/time";

export async function whileFrozen(
  label: string,
  frozen: () => unknown,
  others: () => unknown,
): Promise<void> {
  if (typeof label !== "string" || typeof frozen !== "function" || typeof others !== "function")
    throw new TypeError("whileFrozen takes a label and two functions");
  const [freezer, task] = [new Freezer(label), new WaitGroup()];
  task.go(async () => {
    freezer.enter();
    try {
      await frozen();
    } finally {
      freezer.leave();
    }
  }, label);
  await freezer.stopped();
  try {
    await others();
  } finally {
    freezer.thaw();
  }
  await task.wait();
}

export async function doesNotPoll(
  t: TB,
  milliseconds: number,
  { wakeUps = 0 }: { wakeUps?: number } = {},
): Promise<boolean> {
  if (!(Number.isFinite(milliseconds) && milliseconds > 0))
    throw new RangeError("doesNotPoll takes a number of milliseconds above 0");
  const [place, before] = [here(), clockMoves()];
  await sleep(milliseconds);
  const after = clockMoves();
  // The first was the instant at which this sleep began.
  const woken = after.afterWork - before.afterWork - 1;
  const spun = after.underSpinning > before.underSpinning;
  if (!spun && woken <= wakeUps) return true;
  const what = spun ? "a task kept running" : `it woke ${woken === 1 ? "once" : `${woken} times`}`;
  errorAt(
    t,
    place,
    `The code polls: ${what} in ${milliseconds} ms with nothing to do. Wait for the event itself, on a channel or a Cond.`,
  );
  return false;
}
