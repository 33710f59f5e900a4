import { Atomic } from "go/atomic";
import { afterFunc, sleep } from "go/time";

export async function main() {
  const ready = new Atomic(false);
  afterFunc(50, () => ready.store(true));
  while (!ready.load()) {
    sleep(10);
  }
}
