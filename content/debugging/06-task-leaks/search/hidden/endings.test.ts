import { Atomic } from "go/atomic";
import { numGoroutine } from "go/runtime";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { search } from "./search";

interface Scenario {
  pages: number;
  readMs: number;
  /** How many lines of each page have the word. */
  hits: number;
  limit: number;
  /** How many lines the search should give, and when. */
  found: number;
  ms: number;
}

async function check(t: T, scenario: Scenario) {
  const { pages, readMs, hits, limit, found, ms } = scenario;
  const [start, before] = [now(), numGoroutine()];
  const [lastRead, pings] = [new Atomic(0), new Atomic(0)];
  const lineAt = (n: number) => `flood ${n}`;
  async function read(page: number) {
    lastRead.store(since(start));
    await sleep(readMs);
    const lines = Array.from({ length: hits }, (_, i) =>
      lineAt(page * hits + i),
    );
    return ["fair", ...lines];
  }

  const got = await search(
    { pages, read },
    { word: "flood", limit, keepAlive: () => void pings.add(1) },
  );
  const want = Array.from({ length: found }, (_, n) => lineAt(n));
  t.equal(got, want, "the lines found");
  t.equal(since(start), ms, "ms until search returned");
  if (t.failed()) return;

  await sleep(readMs + 1);
  if (lastRead.load() > ms) {
    t.fatal(
      `The search returned at ${ms} ms, and began to read a page at ${lastRead.load()} ms.`,
    );
  }
  const left = numGoroutine() - before;
  t.equal(left, 0, "tasks left once the last read has ended");
  t.equal(pings.load(), Math.floor(ms / 300), "calls of keepAlive");
}

test("a search that reaches the end of the archive", (t) =>
  check(t, {
    pages: 2,
    readMs: 170,
    hits: 1,
    limit: 9,
    found: 2,
    ms: 340,
  }));

test("a search that has enough halfway down a page", (t) =>
  check(t, {
    pages: 9,
    readMs: 70,
    hits: 4,
    limit: 2,
    found: 2,
    ms: 70,
  }));

test("a search that times out with some lines found", (t) =>
  check(t, {
    pages: 9,
    readMs: 440,
    hits: 1,
    limit: 9,
    found: 2,
    ms: 1000,
  }));

test("a search that times out with nothing found", (t) =>
  check(t, {
    pages: 9,
    readMs: 440,
    hits: 0,
    limit: 1,
    found: 0,
    ms: 1000,
  }));
