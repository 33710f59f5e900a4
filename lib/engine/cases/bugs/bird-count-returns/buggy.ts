import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Returns {
  private readonly slots = Array.from({ length: 12 }, () => new Atomic<number | null>(null));
  private readonly written = new Atomic(0);
  readonly watchers = new Atomic(0);
  private read = 0;

  send(birds: number) {
    this.slots[this.written.add(1) - 1].store(birds);
  }

  private pop(): number | null {
    const birds = this.slots[this.read]?.load() ?? null;
    if (birds !== null) this.read++;
    return birds;
  }

  poll(): number | "empty" | "finished" {
    const birds = this.pop();
    if (birds !== null) return birds;
    return this.watchers.load() === 0 ? "finished" : "empty";
  }
}

export async function main() {
  const returns = new Returns();
  const hides = new WaitGroup();
  for (const every of [2, 3, 4, 4]) {
    returns.watchers.add(1);
    hides.go(async () => {
      for (let visit = 0; visit < 3; visit++) {
        await sleep(every);
        returns.send(5);
      }
      returns.watchers.add(-1);
    });
  }
  let total = 0;
  for (let next = returns.poll(); next !== "finished"; next = returns.poll()) {
    if (next === "empty") await sleep(2);
    else total += next;
  }
  await hides.wait();
  if (total !== 60) throw new Error(`counted ${total} of 60 birds`);
}
