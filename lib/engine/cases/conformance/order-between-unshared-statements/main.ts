import { chan } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// Two plain statements of an async function can have another task's between them.
export async function main() {
  const ch = chan<number>(2);
  const x = new Atomic(0);
  const wg = new WaitGroup();
  wg.go(async () => {
    x.store(1);
    x.store(2);
    await ch.send(1);
  });
  const seen = x.load();
  const queued = ch.length;
  console.log(seen, queued);
  await wg.wait();
}
