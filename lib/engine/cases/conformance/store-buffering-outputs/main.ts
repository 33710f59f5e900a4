import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

export async function main() {
  const [x, y] = [new Atomic(0), new Atomic(0)];
  const seen = [0, 0];
  const wg = new WaitGroup();
  wg.go(async () => {
    x.store(1);
    seen[0] = y.load();
  });
  wg.go(async () => {
    y.store(1);
    seen[1] = x.load();
  });
  await wg.wait();
  console.log(seen.join());
}
