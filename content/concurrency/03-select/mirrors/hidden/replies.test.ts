import { Atomic } from "go/atomic";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { download } from "./download";

type Reply = [ms: number, contents: string | null];

async function check(
  t: T,
  replies: Reply[],
  limitMs: number,
  [wantMs, want]: Reply,
) {
  const start = now();
  const asked = replies.map(() => new Atomic(0));
  const mirrors = replies.map(([ms, contents], i) => ({
    async fetch(file: string) {
      asked[i].add(1);
      if (ms > 0) await sleep(ms);
      return file === "fonts.tar" ? contents : null;
    },
  }));
  const got = await download(mirrors, "fonts.tar", limitMs);
  t.equal(got, want, "the copy");
  t.equal(since(start), wantMs, "ms until download returned");
  // A task that has been started may not have had its first turn yet.
  await sleep(1);
  for (const count of asked) {
    t.equal(count.load(), 1, "times that a mirror was asked");
  }
}

test("six mirrors all reply after the limit", (t) =>
  check(
    t,
    [200, 200, 300, 400, 500, 60_000].map((ms): Reply => [ms, "late"]),
    150,
    [150, null],
  ));

test("a reply of null does not extend the limit", (t) =>
  check(
    t,
    [
      [80, null],
      [160, null],
      [240, "late"],
    ],
    200,
    [200, null],
  ));

test("when no mirror has a copy, the limit is not waited for", (t) =>
  check(
    t,
    [
      [30, null],
      [70, null],
      [30, null],
    ],
    900,
    [70, null],
  ));

test("a mirror that replies at once is heard", (t) =>
  check(
    t,
    [
      [0, "cached"],
      [0, null],
      [50, "far"],
    ],
    900,
    [0, "cached"],
  ));

test("an empty file is still a copy", (t) =>
  check(
    t,
    [
      [20, ""],
      [50, null],
    ],
    900,
    [20, ""],
  ));

test("with no mirrors, the answer is null at once", (t) =>
  check(t, [], 900, [0, null]));
