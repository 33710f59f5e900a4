import { RWMutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const mu = new RWMutex();
  const wg = new WaitGroup();
  let hits = 0;
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      await sleep(i * 10);
      await mu.rLock();
      hits++;
      mu.rUnlock();
    });
  await wg.wait();
}
