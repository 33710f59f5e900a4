import { numGoroutine } from "go/runtime";
import { Semaphore, WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const sem = new Semaphore(3);
  const wg = new WaitGroup();
  await sem.acquire(2);
  wg.go(async () => {
    await sem.acquire(3);
    console.log("large");
    sem.release(3);
  });
  await sleep(1);
  wg.go(async () => {
    await sem.acquire(1);
    console.log("small");
    sem.release(1);
  });
  await sleep(1);
  console.log(sem.tryAcquire(1), numGoroutine());
  sem.release(2);
  await wg.wait();
}
