// Every test checks every rule. The one that presses hardest on each:
// - one label a parcel, in order, one at a time: "any shift"
// - a quiet scanner holds up no other: "any shift"
// - scanning goes on until 5 more are waiting: "long shifts"
// - no more than 12 without a label, at any instant: "long shifts"
// - returns as soon as all is done, and leaves no task: "two scanners
//   finish together", and "any shift" for late ends and no scanners
// - all of it through many jams and lulls, whatever the codes, and with
//   devices that use `this`: "uneven shifts"
import { count, delay, oneOf, Recorder, Tally } from "go/scenario";
import { type T, test } from "go/testing";
import { now, sleep } from "go/time";
import { runShift } from "./station";

/** The ms that a packer takes over each parcel, and then to finish. */
interface Packer {
  gaps: number[];
  leavesAfter: number;
}

const packer = (
  parcels: number,
  gap: number,
  leavesAfter = 0,
): Packer => ({
  gaps: new Array(parcels).fill(gap),
  leavesAfter,
});

/** How many of these times, earliest first, are no later than `at`. */
function by(times: number[], at: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Runs a shift, and checks what must hold of every shift. */
async function shift(
  t: T,
  packers: Packer[],
  printMs: (label: number) => number,
  codeOf = (scanner: number, i: number) => `${"ABC"[scanner]}${i + 1}`,
) {
  const start = now();
  const asked = new Tally<number>();
  const scanned = new Tally<number>();
  const left = new Tally<number>();
  const scanners = packers.map(({ gaps, leavesAfter }, place) => ({
    place,
    async scan() {
      // A device is an object, and its methods need their `this`.
      const s = this.place;
      const i = asked.count(s);
      asked.add(s);
      if (i > gaps.length) return undefined;
      const ms = gaps[i] ?? leavesAfter;
      if (ms > 0) await sleep(ms);
      (i < gaps.length ? scanned : left).add(s);
      return i < gaps.length ? codeOf(s, i) : undefined;
    },
  }));

  const prints = new Recorder<string>();
  const labelled = new Tally();
  async function print(code: string) {
    const end = prints.begin(code);
    if (prints.running() > 1)
      t.fatal(
        "The printer was given a label while it was printing another.",
      );
    const ms = printMs(labelled.count());
    if (ms > 0) await sleep(ms);
    labelled.add();
    end();
  }

  const printer = {
    head: print,
    print(code: string) {
      return this.head(code);
    },
  };
  await runShift(scanners, printer);

  const parcels = packers.map(({ gaps }, s) =>
    gaps.map((_, i) => codeOf(s, i)),
  );
  const all = parcels.flat();
  if (labelled.count() !== all.length) {
    t.fatal(
      `runShift returned with ${labelled.count()} labels printed for ${all.length} parcels.`,
    );
  }
  if (left.count() < packers.length)
    t.fatal("runShift returned before every scanner had finished.");
  const labels = prints.calls().map(({ key }) => key);
  if (!t.equal(labels.toSorted(), all.toSorted(), "the labels")) return;
  // Where codes repeat, a label does not say which scanner it is from.
  for (const own of new Set(all).size === all.length ? parcels : []) {
    const codes = new Set(own);
    const got = labels.filter((code) => codes.has(code));
    t.equal(got, own, "the labels of one scanner, in order");
  }

  // Each instant is judged once all that happens in it has happened.
  const [scans, ends, leavings] = [
    scanned.times(),
    labelled.times(),
    left.times(),
  ];
  const starts = prints.calls().map(({ startedAt }) => startedAt);
  const turns = packers.map((_, s) => [
    asked.times(s),
    scanned.times(s),
  ]);
  for (const at of new Set([start, ...scans, ...ends])) {
    const [ready, begun, done] = [
      by(scans, at),
      by(starts, at),
      by(ends, at),
    ];
    if (ready - done > 12) {
      t.fatal(
        `${ready - done} parcels were waiting for labels, and the bench holds 12.`,
      );
    }
    const idle = turns.some(
      ([asks, answers]) => by(asks, at) === by(answers, at),
    );
    if (idle && begun > done && ready - begun < 5) {
      t.fatal(
        `A packer stood idle during a label, with only ${ready - begun} more parcels waiting.`,
      );
    }
    // With one scanner left, there is no other to be held up by.
    const working = packers.length - by(leavings, at);
    if (begun > done || packers.length < 2 || working === 0) continue;
    if (ready > begun) {
      t.fatal(
        `A parcel and the printer were both ready at ${at - start} ms, but it had no label until ${ends[begun] - start} ms.`,
      );
    }
    if (idle && working > 1) {
      t.fatal(
        `At ${at - start} ms a packer stood idle with the bench empty. One scanner must not hold up another.`,
      );
    }
  }
  const late = now() - Math.max(start, ...ends, ...leavings);
  if (late > 0)
    t.error(`runShift returned ${late} ms after the work was done.`);
}

test("two scanners finish together", (t) =>
  shift(
    t,
    [packer(count("parcel(s)", { max: 1 }), 0), packer(0, 0)],
    () => 0,
  ));

test("any shift, with quiet scanners and slow labels", (t) => {
  const length = count("scanner(s)", { max: 3 });
  const packers = Array.from({ length }, (_, s) =>
    packer(
      oneOf(`parcels at ${"ABC"[s]}:`, [1, 0, 2]),
      delay("each takes", [10, 0, 3_600_001]),
      delay("its shift ends after another", [0, 10, 3_600_001]),
    ),
  );
  const printMs = delay("a label takes", [5, 0, 10, 3_600_001]);
  const codeOf = oneOf("the codes are", {
    "all different": undefined,
    "different, and one is empty": (s: number, i: number) =>
      "A".repeat(s) + "1".repeat(i),
    "all the same": () => "A1",
  });
  return shift(t, packers, () => printMs, codeOf);
});

test(
  "in long shifts, scanning runs ahead of a jammed printer, but not far",
  async (t) => {
    const busy = packer(15, 10);
    const quiet = packer(0, 0, 3 * 86_400_000);
    const jams = (label: number) =>
      label === 0 || label === 7 ? 86_400_001 : 1;
    await shift(t, [busy, busy, busy], jams);
    await shift(t, [busy, packer(15, 7)], jams);
    await shift(t, [quiet, busy, quiet], jams);
    await shift(t, [packer(0, 0), packer(0, 0), busy], jams);
    await shift(t, [packer(30, 1)], jams);
    // Scanners that finish during a jam take no room from the other.
    for (const leaver of [packer(0, 0, 15), packer(1, 11, 4)])
      await shift(t, [leaver, busy, leaver], jams);
    // The bench is full at every label, however they are grouped.
    const rushed = packer(12, 0);
    await shift(t, [rushed, rushed, rushed], () => 100);
    // Two stations share nothing.
    await Promise.all([
      shift(t, [packer(14, 0)], () => 100),
      shift(t, [packer(2, 30), packer(1, 7)], () => 3),
    ]);
  },
  { schedules: 3 },
);

/** Picks from lists, irregularly but alike in every run. */
function picker(seed: number) {
  return <V>(values: readonly V[]): V => {
    seed = (seed * 48_271) % 2_147_483_647;
    return values[seed % values.length];
  };
}

test(
  "uneven shifts, with many jams and lulls, and odd codes",
  async (t) => {
    const pick = picker(7);
    const month = 30 * 86_400_000;
    const uneven = (parcels: number): Packer => ({
      gaps: Array.from({ length: parcels }, () =>
        pick([0, 0, 0, 0.5, 1, 3, 10, 10, 400]),
      ),
      leavesAfter: pick([0, 5000]),
    });
    // Codes that sorting, trimming or reading as numbers would disturb.
    const codeOf = (s: number, i: number) => {
      const n = 1000 - 3 * i - s;
      return [`${n}`, `0${n}`, ` p${n} `, `P${n}`, `p,${n}`][i % 5];
    };
    for (const sizes of [[25, 25, 25], [2, 30, 14], [20, 20], [130]]) {
      const takes = Array.from({ length: 130 }, () =>
        pick([0, 1, 1, 2.5, 2.5, 10, 150, 900]),
      );
      await shift(
        t,
        sizes.map(uneven),
        (label) => takes[label],
        codeOf,
      );
    }
    const late = { gaps: [1, month, 0, 0], leavesAfter: month };
    await shift(
      t,
      [packer(3, 1), late],
      (label) => (label === 5 ? month : 1),
      (s, i) =>
        [
          ["undefined", "null", "0"],
          ["EOF", "done", " ", "__proto__"],
        ][s][i],
    );
  },
  { schedules: 1 },
);
