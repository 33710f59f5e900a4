import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// An async generator queues its callers, so its body never runs twice at once.
async function* tickets() {
  for (let n = 1; ; n++) yield n;
}

export async function main() {
  const source = tickets();
  const sum = new Atomic(0);
  const wg = new WaitGroup();
  for (let i = 0; i < 3; i++)
    wg.go(async () => {
      sum.add((await source.next()).value!);
    });
  await wg.wait();
  console.log(sum.load());
}
