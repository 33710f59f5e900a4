import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

// Each element is read only when its callback is due, after the atomic has ordered it.
export async function main() {
  const cells = [0, 0];
  const ready = new Atomic(false);
  const wg = new WaitGroup();
  wg.go(() => {
    cells[1] = 5;
    ready.store(true);
  });
  await sleep(1);
  cells.forEach((value, i) => {
    if (i === 0) ready.load();
    else console.log(value);
  });
  await wg.wait();
}
