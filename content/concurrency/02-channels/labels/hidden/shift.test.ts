import { Atomic } from "go/atomic";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { runShift } from "./station";

/**
 * Runs a shift in which each scanner takes the given milliseconds over
 * each of its parcels, and checks what must hold of every shift.
 */
async function shift(
  t: T,
  gaps: number[][],
  printMs: (label: number) => number,
) {
  const start = now();
  const lot = Math.floor(Math.random() * 900) + 100;
  const parcels = gaps.map((own, s) =>
    own.map((_, i) => `${"ABC"[s]}${lot}-${i + 1}`),
  );
  const counts = gaps.map(() => new Atomic(0));
  const scanners = gaps.map((own, s) => ({
    async scan() {
      const i = counts[s].load();
      if (i >= own.length) return undefined;
      await sleep(own[i]);
      return parcels[s][counts[s].add(1) - 1];
    },
  }));

  const printing = new Atomic(false);
  const printed = new Atomic<
    { code: string; at: number; backlog: number }[]
  >([]);
  async function print(code: string) {
    if (printing.swap(true))
      t.fatal(
        "The printer was given a label while it was printing another.",
      );
    const before = printed.load();
    await sleep(printMs(before.length));
    const scanned = counts.reduce(
      (sum, count) => sum + count.load(),
      0,
    );
    printed.store([
      ...before,
      { code, at: since(start), backlog: scanned - before.length },
    ]);
    printing.store(false);
  }

  await runShift(scanners, { print });
  const labels = printed.load();
  const total = parcels.flat().length;
  if (labels.length !== total) {
    t.fatal(
      `runShift returned with ${labels.length} labels printed for ${total} parcels.`,
    );
  }
  for (const own of parcels) {
    const got = labels
      .map(({ code }) => code)
      .filter((code) => own.includes(code));
    t.equal(got, own, "the labels of one scanner, in order");
  }
  const late = since(start) - (labels.at(-1)?.at ?? 0);
  if (late > 0)
    t.error(`runShift returned ${late} ms after the work was done.`);
  return labels;
}

test("a quiet scanner holds up no other, and is waited for", async (t) => {
  const labels = await shift(t, [[60_000], [10, 10], []], () => 5);
  if (labels[1].at > 1000) {
    t.error(
      `A parcel that was ready at 20 ms had no label until ${labels[1].at} ms.`,
    );
  }
});

test("scanning runs ahead of a jammed printer, but not far", async (t) => {
  const five = [10, 10, 10, 10, 10];
  const labels = await shift(t, [five, five, five], (label) =>
    label === 0 ? 5000 : 1,
  );
  const most = Math.max(...labels.map(({ backlog }) => backlog));
  if (most > 12)
    t.error(
      `${most} parcels were waiting for labels, and the bench holds 12.`,
    );
  if (most < 6)
    t.error(`Scanning stopped with only ${most} parcels on the bench.`);
});

test("a shift with no scanners ends at once", (t) =>
  shift(t, [], () => 5));
