import { RWMutex, WaitGroup } from "go/sync";

export async function main() {
  const mu = new RWMutex();
  let stop = false;
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      for (let seen = false; !seen;) {
        await mu.rLock();
        seen = stop;
        mu.rUnlock();
      }
    });
  await mu.lock();
  stop = true;
  mu.unlock();
  await wg.wait();
  console.log("stopped");
}
