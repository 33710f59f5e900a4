import { go } from "go";
import { Atomic } from "go/atomic";
import { sleep } from "go/time";

export async function main() {
  const flag = new Atomic(false);
  go(async () => {
    await sleep(0);
    flag.store(true);
  });
  while (!flag.load()) {}
  console.log("through");
}
