import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const mu = new Mutex();
  const wg = new WaitGroup();
  let order = "";
  await mu.lock();
  for (const name of "ab") {
    wg.go(async () => {
      await mu.lock();
      order += name;
      mu.unlock();
    });
    await sleep(1);
  }
  mu.unlock();
  await mu.lock();
  order += "m";
  mu.unlock();
  await wg.wait();
  console.log(order);
}
