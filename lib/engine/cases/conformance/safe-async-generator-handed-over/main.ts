import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

async function* count() {
  const state = { n: 0 };
  while (true) {
    await sleep(1);
    yield ++state.n;
  }
}

export async function main() {
  const numbers = count();
  const mu = new Mutex();
  const wg = new WaitGroup();
  await numbers.next();
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      await mu.lock();
      console.log((await numbers.next()).value);
      mu.unlock();
    });
  await wg.wait();
}
