import { Atomic } from "go/atomic";
import { Mutex, Semaphore, WaitGroup } from "go/sync";

export async function main() {
  const sem = new Semaphore(2);
  const mu = new Mutex();
  const held = new Atomic(false);
  const counts = { sem: 0, mu: 0, cas: 0 };
  const wg = new WaitGroup();
  for (let i = 0; i < 3; i++)
    wg.go(async () => {
      await sem.acquire(2);
      counts.sem++;
      sem.release(2);
      while (!mu.tryLock());
      counts.mu++;
      mu.unlock();
      do {} while (!held.compareAndSwap(false, true));
      counts.cas++;
      held.swap(false);
    });
  await wg.wait();
  console.log(counts.sem, counts.mu, counts.cas);
}
