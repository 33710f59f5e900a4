import { chan } from "go";
import { Mutex, WaitGroup } from "go/sync";

export async function main() {
  const mu = new Mutex();
  const ch = chan();
  const wg = new WaitGroup();
  wg.go(async () => {
    await mu.lock();
    mu.unlock();
    ch.close();
    console.log("task");
  });
  await ch.recv();
  console.log("main");
  await wg.wait();
  wg.go(async () => {
    await mu.lock();
    mu.unlock();
  });
  console.log(mu.tryLock() && (mu.unlock(), true));
  await wg.wait();
}
