import { Atomic } from "go/atomic";
import { afterFunc, sleep } from "go/time";

export async function main() {
  const fired = new Atomic(false);
  const timer = afterFunc(10, () => fired.store(true));
  await sleep(10);
  console.log(timer.stop(), fired.load());
}
