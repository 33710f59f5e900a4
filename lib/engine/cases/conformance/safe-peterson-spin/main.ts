import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

export async function main() {
  const wants = [new Atomic(false), new Atomic(false)];
  const turn = new Atomic(0);
  let n = 0;
  const wg = new WaitGroup();
  for (const me of [0, 1])
    wg.go(async () => {
      for (let i = 0; i < 2; i++) {
        wants[me].store(true);
        turn.store(1 - me);
        while (wants[1 - me].load() && turn.load() !== me) {}
        n++;
        wants[me].store(false);
      }
    });
  await wg.wait();
  console.log(n);
}
