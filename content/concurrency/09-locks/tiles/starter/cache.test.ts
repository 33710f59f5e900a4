import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { TileCache } from "./cache";

async function draw(key: string): Promise<string> {
  await sleep(key === "city" ? 900 : 100);
  return `map of ${key}`;
}

test("a cached tile does not wait for a drawing", async (t) => {
  const cache = new TileCache(draw);
  await cache.get("sea");
  const visitors = new WaitGroup();
  visitors.go(() => cache.get("city"), "city");
  await sleep(10);
  const start = now();
  t.equal(await cache.get("sea"), "map of sea");
  t.equal(since(start), 0, "ms to get a cached tile");
  await visitors.wait();
});

test("two visitors share one drawing", async (t) => {
  const drawings = new Atomic(0);
  const cache = new TileCache((key) => {
    drawings.add(1);
    return draw(key);
  });
  const visitors = new WaitGroup();
  for (let i = 0; i < 2; i++) {
    visitors.go(async () => {
      t.equal(await cache.get("sea"), "map of sea");
    });
  }
  await visitors.wait();
  t.equal(drawings.load(), 1, "times that the tile was drawn");
});
