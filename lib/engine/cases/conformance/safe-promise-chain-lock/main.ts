import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// A lock made of plain promises, as JavaScript programmers write it.
export async function main() {
  const tail = new Atomic(Promise.resolve());
  let n = 0;
  const wg = new WaitGroup();
  for (let i = 0; i < 3; i++)
    wg.go(async () => {
      let release!: () => void;
      await tail.swap(new Promise<void>((resolve) => (release = resolve)));
      n++;
      release();
    });
  await wg.wait();
  console.log(n);
}
