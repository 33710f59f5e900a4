import { chan, go } from "go";
import { Cond, Mutex } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const mu = new Mutex();
  const cond = new Cond(mu);
  const ch = chan<string>();
  cond.signal();
  for (const name of "abc") {
    go(async () => {
      await mu.lock();
      await cond.wait();
      mu.unlock();
      console.log(name);
      await ch.send(name);
    });
    await sleep(1);
  }
  for (let i = 0; i < 3; i++) {
    cond.signal();
    await sleep(1);
  }
  console.log(await ch.recv(), await ch.recv(), await ch.recv());
}
