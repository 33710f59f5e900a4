import { go } from "go";
import { Cond, Mutex } from "go/sync";

export async function main() {
  const mu = new Mutex();
  const cond = new Cond(mu);
  let ready = false;
  go(async () => {
    await mu.lock();
    ready = true;
    cond.signal();
    mu.unlock();
  });
  await mu.lock();
  while (!ready) cond.wait();
  mu.unlock();
}
