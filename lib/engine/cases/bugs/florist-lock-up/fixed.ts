import { chan } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Workroom {
  readonly orders = chan<string>(8);
  readonly tied = new Atomic(0);
  private readonly inHand = new Atomic(0);

  async order(bouquet: string) {
    this.inHand.add(1);
    await this.orders.send(bouquet);
  }

  async work() {
    for await (const _ of this.orders) {
      await sleep(10);
      this.tied.add(1);
      this.inHand.add(-1);
    }
  }

  async untilQuiet() {
    while (this.orders.length > 0 || this.inHand.load() > 0) await sleep(5);
  }
}

export async function main() {
  const workroom = new Workroom();
  const florists = new WaitGroup();
  for (let i = 0; i < 2; i++) florists.go(() => workroom.work());
  const bouquets = ["roses", "tulips", "asters", "lilies", "peonies"];
  for (const bouquet of bouquets) await workroom.order(bouquet);
  await workroom.untilQuiet();
  const tied = workroom.tied.load();
  if (tied !== bouquets.length) throw new Error(`the van left with ${tied} bouquets`);
  workroom.orders.close();
  await florists.wait();
}
