import { Atomic } from "go/atomic";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { digitise } from "./digitise";

/** Digitises pages of these sizes and times, and gives the ms taken. */
async function run(t: T, book: [size: number, ms: number][]) {
  const pages = book.map(([size], number) => ({ number, size }));
  const [scanned, stored] = [new Atomic(0), new Atomic(0)];
  const [reading, bytes] = [new Atomic(0), new Atomic(0)];
  const fault = (message: string) => t.failed() || t.error(message);
  const start = now();
  await digitise(pages, {
    async scan(page) {
      if (scanned.load() !== page.number) {
        fault(`Page ${page.number} is scanned out of turn.`);
      }
      const held = bytes.add(page.size);
      if (held > Math.max(4_000_000, page.size)) {
        fault(`Pages of ${held} bytes in all are in memory at once.`);
      }
      await sleep(20);
      scanned.add(1);
      return { page };
    },
    async recognise({ page }) {
      if (reading.add(1) > 4)
        fault("Five pages are recognised at once.");
      await sleep(book[page.number][1]);
      reading.add(-1);
      return `${page.number}`;
    },
    async store(text) {
      const number = Number(text);
      if (stored.load() !== number) {
        fault(`Page ${number} is stored out of turn.`);
      }
      await sleep(10);
      bytes.add(-pages[number].size);
      stored.add(1);
    },
  });
  t.equal(stored.load(), pages.length, "pages stored on return");
  return since(start);
}

test("a slow first page is still stored first", async (t) => {
  const times = [300, 200, 200, 150, 10];
  await run(
    t,
    times.map((ms) => [100_000, ms]),
  );
});

test("large pages share the room, two at a time", async (t) => {
  const ms = await run(
    t,
    [1, 2, 3, 4].map(() => [1_500_000, 120]),
  );
  if (ms > 400) t.error(`Four pages, two at a time, took ${ms} ms.`);
});

test("two pages that just fail to fit go one by one", async (t) => {
  await run(t, [
    [2_000_400, 50],
    [2_000_400, 50],
  ]);
});

test("a fold-out map larger than the room goes alone", async (t) => {
  await run(t, [
    [500_000, 50],
    [6_000_000, 50],
    [500_000, 50],
  ]);
});
