import { go } from "go";
import { Mutex } from "go/sync";

export async function main() {
  const mu = new Mutex();
  let n = 0;
  await mu.lock();
  go(() => {
    n++;
    mu.unlock();
  });
  await mu.lock();
  console.log(n);
}
