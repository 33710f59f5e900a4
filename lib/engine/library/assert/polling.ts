import type { Condition } from "go/assert";
import type { TB } from "go/testing";
import { since, now, sleep } from "go/time";
import { brief } from "./mismatch";
import { reportLater } from "./report";

/** When the condition was first seen to hold. It is asked at once, every tick, and at the end. */
async function poll(condition: Condition, waitFor: number, tick: number): Promise<number | null> {
  if (!(Number.isFinite(waitFor) && waitFor >= 0 && tick > 0)) {
    throw new RangeError("waitFor must be 0 or more and finite, and tick must be above 0");
  }
  const start = now();
  for (let isLast = waitFor === 0; ;) {
    const answer: unknown = await condition();
    if (typeof answer !== "boolean") {
      throw new TypeError(`the condition gave ${brief(answer)}, want true or false`);
    }
    if (answer) return since(start);
    const left = waitFor - since(start);
    if (isLast || left < 0) return null;
    isLast = left <= tick;
    await sleep(Math.min(tick, left));
  }
}

export function eventually(
  t: TB,
  condition: Condition,
  waitFor: number,
  tick: number,
  message?: string,
): Promise<boolean> {
  const find = async (): Promise<string | undefined> =>
    (await poll(condition, waitFor, tick)) === null
      ? `the condition was still false after ${waitFor} ms`
      : undefined;
  return reportLater(t, "eventually", find, message);
}

export function never(
  t: TB,
  condition: Condition,
  waitFor: number,
  tick: number,
  message?: string,
): Promise<boolean> {
  const find = async (): Promise<string | undefined> => {
    const elapsed = await poll(condition, waitFor, tick);
    if (elapsed === null) return undefined;
    return `the condition was true after ${elapsed} ms, want it false for ${waitFor} ms`;
  };
  return reportLater(t, "never", find, message);
}
