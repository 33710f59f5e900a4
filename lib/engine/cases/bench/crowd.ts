// Ten thousand tasks, all alive at once, that each update a shared total under a lock.
import { chan } from "go";
import { Mutex, WaitGroup } from "go/sync";

export async function main() {
  const start = chan();
  const lock = new Mutex();
  const crowd = new WaitGroup();
  let total = 0;

  for (let n = 0; n < 10_000; n++) {
    crowd.go(async () => {
      await start.recv();
      await lock.lock();
      total++;
      lock.unlock();
    });
  }
  start.close();
  await crowd.wait();
  console.log(total);
}
