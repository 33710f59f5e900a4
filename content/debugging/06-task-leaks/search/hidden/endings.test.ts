// `check` holds every test to all of these rules:
// - the same lines at the same moment, with no wait for a read
// - `keepAlive` every 300 ms while the search lasts
// - no read and no `keepAlive` later than the return
// - no task is left once the last read has ended
// "each way of ending" is proved, "any search" has endings that tie
// with a tick or the timeout, "pages with nothing" give a scanner no
// line to stop at, "two searches" share nothing, and "a long page" and
// "a long archive" outgrow any buffer. "the same lines" tries odd words.
// "one after another" has uneven pages, and objects that use `this`.
import { numGoroutine } from "go/runtime";
import { count, delay, oneOf, Tally } from "go/scenario";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, sleep } from "go/time";
import { search } from "./search";

interface Case {
  pages: number;
  readMs: number;
  /** How many lines of each page have the word. */
  hits: number;
  limit: number;
  /** What every page but the first holds, if it has no match. */
  rest?: string[];
}

/** Runs a search to its last read, and gives the checks for later. */
async function run(t: T, { pages, readMs, hits, limit, rest }: Case) {
  const [reads, pings] = [new Tally(), new Tally()];
  // Lines come in equal pairs, and both count.
  const lineAt = (n: number) => `a flood ${n >> 1}`;
  const lines = (first: number, length: number) =>
    Array.from({ length }, (_, i) => lineAt(first + i));
  async function read(page: number) {
    reads.add();
    if (!(page >= 0 && page < pages))
      t.error(`There is no page ${page}.`);
    await sleep(readMs);
    if (rest && page > 0) return [...rest];
    return ["fair", ...lines(page * hits, hits)];
  }

  const got = await search(
    { pages, read },
    { word: "flood", limit, keepAlive: () => pings.add() },
  );
  const [ms, found] = [now(), got.length];
  const fruitful = rest ? 1 : pages;
  const needed =
    limit > fruitful * hits ? pages : Math.ceil(limit / hits);
  if (
    !t.equal(
      ms,
      Math.min(1000, needed * readMs),
      "ms until search returned",
    )
  )
    t.failNow();
  // A page that arrives just at the timeout may count, or part of it.
  const by = (at: number) =>
    Math.min(limit, Math.min(fruitful, Math.floor(at / readMs)) * hits);
  const length = Math.max(by(999), Math.min(found, by(1000)));
  if (!t.equal(got, lines(0, length), "the lines found")) t.failNow();

  const nothingLate = () => {
    const [lastRead, lastPing] = [
      reads.times().at(-1),
      pings.times().at(-1),
    ];
    if (lastRead !== undefined && lastRead > ms) {
      t.fatal(
        `The search returned at ${ms} ms, and began to read a page at ${lastRead} ms.`,
      );
    }
    if (lastPing !== undefined && lastPing > ms) {
      t.fatal(
        `The search returned at ${ms} ms, and called keepAlive at ${lastPing} ms.`,
      );
    }
    if (got.length !== found)
      t.fatal("The result changed after the search had returned it.");
  };

  await sleep(1);
  const lastEnd = (reads.times().at(-1) ?? -readMs) + readMs;
  if (lastEnd > ms) await sleep(lastEnd - ms);
  nothingLate();
  // A tick just as the search ends may count or not.
  const due = [300, 600, 900].filter(
    (at) => at < ms || (at === ms && pings.times().includes(at)),
  );
  t.equal(pings.times(), due, "the times of the calls of keepAlive");
  return nothingLate;
}

async function check(t: T, first: Case, second?: Case) {
  const before = numGoroutine();
  const other = new WaitGroup();
  if (second) other.go(() => run(t, second), "another search");
  const nothingLate = await run(t, first);
  await other.wait();
  if (second) await sleep(1);
  t.equal(
    numGoroutine() - before,
    0,
    "tasks left once the last read has ended",
  );
  await sleep(1301);
  nothingLate();
}

test("each way of ending leaves nothing behind", (t) =>
  check(
    t,
    oneOf("a search that", {
      "reaches the end of the archive": {
        pages: 1,
        readMs: 370,
        hits: 1,
        limit: 9,
      },
      "has enough halfway down a page": {
        pages: 9,
        readMs: 70,
        hits: 4,
        limit: 1,
      },
      "times out with a line found": {
        pages: 9,
        readMs: 740,
        hits: 1,
        limit: 9,
      },
      "times out with nothing found": {
        pages: 9,
        readMs: 740,
        hits: 0,
        limit: 1,
      },
    }),
  ));

test("any search leaves nothing behind", (t) =>
  check(t, {
    pages: oneOf("pages:", [9, 0, 1, 2, 3]),
    readMs: delay(
      "a read takes",
      [70, 0, 300, 333, 500, 1000, 1001, 86_400_001],
    ),
    hits: count("matching line(s) a page", { max: 3 }),
    limit: oneOf("a limit of", [1, 2, 3, 7]),
  }));

test("pages with nothing to find are not read after the end", (t) =>
  check(t, {
    pages: 9,
    readMs: 370,
    hits: 1,
    limit: oneOf("the search", {
      "has enough after one page": 1,
      "times out": 2,
    }),
    rest: oneOf<string[]>("later pages", {
      "are empty": [],
      "have no match": ["fair"],
    }),
  }));

test("any word finds the same lines as before", async (t) => {
  const word = oneOf("the word is", { "a.": "a.", nothing: "" });
  const text = [[], ["", "A.", "ab", " sea. "]];
  const read = async (page: number) => {
    await sleep(7);
    return [...text[page]];
  };
  const got = await search(
    { pages: 2, read },
    { word, limit: word ? 9 : 1, keepAlive() {} },
  );
  t.equal(got, [word ? " sea. " : ""], "the lines found");
});

test("of two searches, the end of one leaves the other alone", (t) =>
  check(
    t,
    { pages: 1, readMs: 410, hits: 1, limit: 2 },
    { pages: 1, readMs: 70, hits: 2, limit: 1 },
  ));

test(
  "a long page has 1,030 matches too many",
  (t) => check(t, { pages: 3, readMs: 70, hits: 1160, limit: 130 }),
  { schedules: 3 },
);

test(
  "a long archive has 130 pages to read",
  (t) => check(t, { pages: 1030, readMs: 7, hits: 1, limit: 130 }),
  { schedules: 3 },
);

/** The types allow an archive and a query that need their `this`. */
class Shelf {
  readonly reads = new Tally<number>();
  constructor(readonly text: [ms: number, lines: string[]][]) {}

  get pages() {
    return this.text.length;
  }

  async read(page: number) {
    this.reads.add(page);
    await sleep(this.text[page][0]);
    return [...this.text[page][1]];
  }
}

class Client {
  readonly pings = new Tally();
  constructor(
    readonly word: string,
    readonly limit: number,
  ) {}

  keepAlive() {
    this.pings.add();
  }
}

test(
  "searches of uneven archives, one after another",
  async (t) => {
    let seed = 17;
    const below = (n: number) =>
      (seed = (seed * 16_807) % 2_147_483_647) % n;
    const LINES = ["ice", "ice on ice", "Ice", "", "dice ", "fair"];
    const before = numGoroutine();
    for (let round = 0; round < 14; round++) {
      // Multiples of 7 never tie with a tick or the timeout.
      const shelf = new Shelf(
        Array.from({ length: 1 + below(7) }, (): [number, string[]] => [
          7 * [0, 1, 20, 42, 43, 100, 142][below(7)],
          Array.from({ length: below(4) }, () => LINES[below(6)]),
        ]),
      );
      const client = new Client("ice", [1, 2, 3, 5, 5000][below(5)]);
      const want: string[] = [];
      let ms = 0;
      for (const [takes, lines] of shelf.text) {
        ms = Math.min(1000, ms + takes);
        if (ms === 1000) break;
        want.push(...lines.filter((line) => line.includes("ice")));
        if (want.length >= client.limit) break;
      }

      const start = now();
      const got = await search(shelf, client);
      t.equal(now() - start, ms, "ms until search returned");
      await sleep(1001);
      t.equal(got, want.slice(0, client.limit), "the lines found");
      t.equal(
        client.pings.times().map((at) => at - start),
        [300, 600, 900].filter((at) => at < ms),
        "the times of the calls of keepAlive",
      );
      if (shelf.reads.times().some((at) => at > start + ms))
        t.error("A read began after the search had returned.");
      t.equal(
        numGoroutine() - before,
        0,
        "tasks left once the last read has ended",
      );
      if (t.failed()) return;
    }
  },
  { schedules: 2 },
);

test(
  "a search may want over a thousand lines",
  (t) => check(t, { pages: 3, readMs: 70, hits: 520, limit: 1030 }),
  { schedules: 1 },
);
