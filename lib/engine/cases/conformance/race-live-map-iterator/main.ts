import { Mutex, WaitGroup } from "go/sync";

// The iterator is made under the lock, and used after it.
export async function main() {
  const mu = new Mutex();
  const stock = new Map([["tea", 1]]);
  const wg = new WaitGroup();
  await mu.lock();
  const names = stock.keys();
  mu.unlock();
  wg.go(async () => {
    await mu.lock();
    stock.set("jam", 2);
    mu.unlock();
  });
  console.log(names.next().value);
  await wg.wait();
}
