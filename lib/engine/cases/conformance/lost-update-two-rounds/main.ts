import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

export async function main() {
  const n = new Atomic(0);
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      for (let round = 0; round < 3; round++) {
        const before = n.load();
        n.store(before + 1);
      }
    });
  await wg.wait();
  console.log(n.load());
}
