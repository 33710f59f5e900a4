import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const list: number[] = [];
  const seen = new Map<number, number>();
  const flag = new Atomic(0);
  const other = new Atomic(0);
  const wg = new WaitGroup();
  wg.go(() => {
    list.push(1);
    flag.store(2);
    seen.set(1, 1);
    other.store(1);
  });
  await sleep(1);
  list.push(flag.load());
  console.log(list.join(), seen.get(other.load()));
  await wg.wait();
}
