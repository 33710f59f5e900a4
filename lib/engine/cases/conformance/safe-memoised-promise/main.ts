import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const mu = new Mutex();
  const cache = new Map<string, Promise<{ size: number }>>();
  const wg = new WaitGroup();
  const load = async () => {
    const page = { size: 0 };
    await sleep(5);
    page.size = 3;
    return page;
  };
  for (let i = 0; i < 3; i++)
    wg.go(async () => {
      await mu.lock();
      if (!cache.has("k")) cache.set("k", load());
      const pending = cache.get("k")!;
      mu.unlock();
      console.log((await pending).size);
    });
  await wg.wait();
}
