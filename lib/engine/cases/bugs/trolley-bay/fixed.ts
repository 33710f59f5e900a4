import { Atomic } from "go/atomic";
import { gosched } from "go/runtime";
import { WaitGroup } from "go/sync";

class Bay {
  private readonly behind = [1, 2, -1].map((next) => new Atomic(next));
  private readonly front = new Atomic({ trolley: 0 });
  private readonly parked = new Atomic(3);

  async take(): Promise<number> {
    for (;;) {
      if (this.parked.load() > 1) {
        const front = this.front.load();
        const trolley = front.trolley;
        const next = this.behind[trolley].load();
        if (next >= 0) {
          if (this.front.compareAndSwap(front, { trolley: next })) {
            this.parked.add(-1);
            return trolley;
          }
          continue;
        }
      }
      await gosched();
    }
  }

  park(trolley: number) {
    for (;;) {
      const front = this.front.load();
      this.behind[trolley].store(front.trolley);
      if (this.front.compareAndSwap(front, { trolley })) break;
    }
    this.parked.add(1);
  }
}

export async function main() {
  const bay = new Bay();
  const pushedBy = [0, 1, 2].map(() => new Atomic(-1));
  const shop = new WaitGroup();
  for (let shopper = 0; shopper < 3; shopper++) {
    shop.go(async () => {
      for (let trip = 0; trip < 2; trip++) {
        const trolley = await bay.take();
        pushedBy[trolley].store(shopper);
        if (pushedBy[trolley].load() !== shopper) throw new Error(`trolley ${trolley} is shared`);
        bay.park(trolley);
      }
    });
  }
  await shop.wait();
}
