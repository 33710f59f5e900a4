import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

// A tryLock that fails orders nothing.
export async function main() {
  const mu = new Mutex();
  let value = 0;
  const wg = new WaitGroup();
  wg.go(async () => {
    await mu.lock();
    value = 1;
    mu.unlock();
    await mu.lock();
    await sleep(20);
    mu.unlock();
  });
  await sleep(10);
  if (!mu.tryLock()) console.log(value);
  await wg.wait();
}
