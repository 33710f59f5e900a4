import { chan } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class SharedSet extends Set<number> {
  readonly size2 = new Atomic(0);
  add(n: number) {
    this.size2.add(n);
    return this;
  }
}
class Queue {
  #ch = chan<number>(4);
  push(n: number) {
    return this.#ch.send(n);
  }
  get length() {
    return this.#ch.length;
  }
}

export async function main() {
  const set = new SharedSet();
  const queue = new Queue();
  const wg = new WaitGroup();
  for (const n of [1, 2])
    wg.go(async () => {
      set.add(n);
      await queue.push(queue.length);
    });
  await wg.wait();
  console.log(set.size2.load(), queue.length);
}
