// Every test checks every rule. The one that presses hardest on each:
// - every mirror is asked once, all at the same time: "1,025 mirrors"
// - the first copy, the moment that it arrives: "two mirrors"
// - null once all have said so, or at the limit: "any replies"
// - each task ends once its mirror has answered: "1,025 mirrors"
// - any number, or none: "any replies" and "1,025 mirrors"
// - each call has its own replies and time: "two downloads"
import { numGoroutine } from "go/runtime";
import { count, delay, oneOf, Tally } from "go/scenario";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { download } from "./download";

type Reply = [ms: number, contents: string | null];

async function check(t: T, replies: Reply[], limitMs: number) {
  const start = now();
  const asked = new Tally<number>();
  const mirrors = replies.map(([ms, contents], i) => ({
    async fetch(file: string) {
      asked.add(i);
      if (ms > 0) await sleep(ms);
      return file === "fonts.tar" ? contents : null;
    },
  }));
  const got = await download(mirrors, "fonts.tar", limitMs);

  const copies = replies.filter(([, contents]) => contents !== null);
  const last = Math.max(0, ...replies.map(([ms]) => ms));
  const due = Math.min(limitMs, last, ...copies.map(([ms]) => ms));
  // Of things that happen at one instant, any may count as the first.
  const allowed = copies
    .filter(([ms]) => ms === due)
    .map(([, contents]) => contents);
  if (allowed.length === 0 || due === limitMs) allowed.push(null);
  if (!allowed.includes(got)) t.equal(got, allowed[0], "the copy");
  t.equal(since(start), due, "ms until download returned");

  // A task that has been started may not have had its first turn yet.
  await sleep(last - due + 1);
  for (const i of replies.keys()) {
    const times = asked.times(i);
    if (times.length !== 1)
      t.fatal(`A mirror was asked ${times.length} times.`);
    if (times[0] > start)
      t.fatal(`A mirror was not asked until ${times[0] - start} ms.`);
  }
}

test("two mirrors reply together, or as the time runs out", (t) => {
  const ms = delay("the first takes", [0, 100]);
  const first = oneOf("it has", { "a copy": "north", "no copy": null });
  const second = oneOf<Reply>("the second has", {
    "a copy at once": [0, "east"],
    "no copy at once": [0, null],
    "a copy too late": [150, "east"],
  });
  return check(t, [[ms, first], second], 100);
});

test("a few mirrors, with any replies", (t) => {
  // Not 0, since a `setTimeout` takes at least 1 ms.
  const limitMs = delay("the limit is", [200, 1, 3_600_000]);
  const length = count("mirror(s)", { max: 5 });
  const replies = Array.from({ length }, (_, i): Reply => [
    delay(
      `mirror ${i + 1} takes`,
      [80, 0, 0.5, 199, 200, 201, 3_599_999],
    ),
    oneOf("it has", {
      "no copy": null,
      "a copy": `copy ${i + 1}`,
      "an empty file": "",
    }),
  ]);
  return check(t, replies, limitMs);
});

test("two downloads at once, and one more from the same list", async (t) => {
  const mirrors = [20, 10].map((ms) => ({
    async fetch(file: string) {
      await sleep(ms);
      return ms === 20 ? `copy of ${file}` : null;
    },
  }));
  const get = async (at: number, file: string, limitMs: number) => {
    await sleep(at);
    const want = limitMs > 20 ? `copy of ${file}` : null;
    t.equal(await download(mirrors, file, limitMs), want, "the copy");
    t.equal(
      now() - at,
      Math.min(20, limitMs),
      "ms until download returned",
    );
  };
  await Promise.all([
    get(0, "fonts.tar", 15),
    get(3, oneOf("the second is of", ["icons.tar", "fonts.tar"]), 100),
    get(200, "fonts.tar", 100),
  ]);
});

test(
  "1,025 mirrors, of which the last has the first copy",
  async (t) => {
    const replies = Array.from({ length: 1024 }, (_, i): Reply =>
      i < 12 ? [10, null] : [50 + (i % 7), "slow"],
    );
    await check(t, [...replies, [20, "quick"]], 900);
    // A few may be keeping the time, and have no mirror of their own.
    if (numGoroutine() > 50)
      t.fatal(
        "Every mirror has answered, and their tasks have not ended.",
      );
    const nulls = Array.from({ length: 101 }, (_, i): Reply => [
      1 + i,
      null,
    ]);
    await check(t, nulls, 900);
    // The time runs out with nearly all of them still to answer.
    await check(
      t,
      nulls.map(([ms]) => [ms, ms % 2 ? null : "late"]),
      1,
    );
  },
  { schedules: 3 },
);
