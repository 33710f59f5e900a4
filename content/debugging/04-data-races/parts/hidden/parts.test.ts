import { Atomic } from "go/atomic";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { upload } from "./upload";

/** Uploads the parts' text to a store that takes these times. */
async function check(t: T, parts: string[], delays: number[]) {
  const start = now();
  const calls = new Atomic(0);
  const size = parts[0]?.length ?? 4;
  const got = await upload(parts.join(""), size, async (part, data) => {
    calls.add(1);
    await sleep(delays[part] ?? 0);
    return `${part}:${data}`;
  });
  const want = parts.map((data, part) => `${part}:${data}`);
  if (!t.equal(got, want, "the receipts")) return;
  t.equal(calls.load(), parts.length, "calls of put");
  const slowest = Math.max(0, ...delays);
  if (since(start) !== slowest) {
    t.error(
      `The upload took ${since(start)} ms, and its slowest part takes ${slowest} ms.`,
    );
  }
}

test("all the parts are on their way at once", (t) =>
  check(t, ["ab", "cd", "ef", "gh"], [50, 50, 50, 50]));

test("receipts are in order when the first part is slowest", (t) =>
  check(t, ["north", "south", "up"], [900, 30, 10]));

test("an empty text has no parts", (t) => check(t, [], []));
