import { Atomic } from "go/atomic";
import { Pool, SyncMap, WaitGroup } from "go/sync";

export async function main() {
  const map = new SyncMap<string, { owner: number }>();
  const pool = new Pool<number[]>(() => []);
  const winners = new Atomic(0);
  const wg = new WaitGroup();
  for (let i = 0; i < 3; i++)
    wg.go(async () => {
      const mine = { owner: -1 };
      mine.owner = i;
      const [entry, loaded] = map.loadOrStore("k", mine);
      if (!loaded) winners.add(1);
      const buffer = pool.get();
      buffer.length = 0;
      buffer.push(entry.owner);
      map.range((_, value) => {
        buffer.push(value.owner);
      });
      pool.put(buffer);
    });
  await wg.wait();
  console.log(
    winners.load(),
    map.compareAndDelete("k", { owner: 0 }),
    map.loadAndDelete("k")[1],
    map.load("k")[1],
  );
}
