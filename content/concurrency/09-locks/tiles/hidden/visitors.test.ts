import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { TileCache } from "./cache";

const DRAW_MS = 73;

/** Asks for each key at its time. A key's first visit comes first. */
async function visit(t: T, visits: [key: string, at: number][]) {
  const start = now();
  const drawings = new Map(visits.map(([key]) => [key, new Atomic(0)]));
  const cache = new TileCache(async (key) => {
    if (drawings.get(key)?.add(1) !== 1) {
      t.error(`The tile "${key}" was drawn more than once.`);
    }
    await sleep(DRAW_MS);
    return `map of ${key}`;
  });
  const visitors = new WaitGroup();
  for (const [key, at] of visits) {
    const [, first] = visits.find(([other]) => other === key)!;
    const due = Math.max(at, first + DRAW_MS);
    visitors.go(async () => {
      await sleep(at);
      t.equal(await cache.get(key), `map of ${key}`, "the tile");
      if (since(start) > due && !t.failed()) {
        t.error(
          `A tile could have been given at ${due} ms, and came at ${since(start)} ms.`,
        );
      }
    });
  }
  await visitors.wait();
}

test("different tiles are drawn at the same time", (t) =>
  visit(t, [
    ["moor", 0],
    ["fen", 0],
    ["moor", 0],
    ["fen", 20],
  ]));

test("visitors who come as a drawing ends, and after it", (t) =>
  visit(t, [
    ["moor", 0],
    ["moor", DRAW_MS],
    ["moor", DRAW_MS],
    ["moor", 500],
  ]));

test("a failed drawing is tried again", async (t) => {
  const failure = new Error("the survey is offline");
  const drawings = new Atomic(0);
  const cache = new TileCache(async (key) => {
    if (key !== "moor") return `map of ${key}`;
    const attempt = drawings.add(1);
    await sleep(DRAW_MS);
    if (attempt === 1) throw failure;
    return "map of moor";
  });
  const errors = new Atomic(0);
  const visitors = new WaitGroup();
  for (let i = 0; i < 2; i++) {
    visitors.go(async () => {
      const got = await cache.get("moor").catch((error) => error);
      if (got === failure) errors.add(1);
      else if (got !== "map of moor") {
        t.error(
          `A visitor got ${got}: neither the tile nor the error from draw.`,
        );
      }
    });
  }
  visitors.go(async () => {
    await sleep(DRAW_MS);
    await cache.get("fen");
  });
  await visitors.wait();
  if (errors.load() === 0) t.fatal("Nobody was given the error.");
  const later = await cache.get("moor").catch((error) => error);
  if (later !== "map of moor") {
    t.fatal(
      `A get after the failure should draw again. It gave ${later}.`,
    );
  }
  await cache.get("moor");
  t.equal(drawings.load(), 2, "drawings, counting the failed one");
});
