import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Rack {
  private readonly under = [1, 2, -1].map((next) => new Atomic(next));
  private readonly top = new Atomic(0);

  borrow(): number {
    for (;;) {
      const pair = this.top.load();
      if (pair < 0) return -1;
      const next = this.under[pair].load();
      if (this.top.compareAndSwap(pair, next)) return pair;
    }
  }

  giveBack(pair: number) {
    for (;;) {
      const top = this.top.load();
      this.under[pair].store(top);
      if (this.top.compareAndSwap(top, pair)) return;
    }
  }
}

export async function main() {
  const rack = new Rack();
  const wornBy = [0, 1, 2].map(() => new Atomic(-1));
  const alley = new WaitGroup();
  for (let bowler = 0; bowler < 3; bowler++) {
    alley.go(() => {
      for (let game = 0; game < 2; game++) {
        const pair = rack.borrow();
        if (pair < 0) continue;
        wornBy[pair].store(bowler);
        if (wornBy[pair].load() !== bowler) throw new Error(`two bowlers wear pair ${pair}`);
        rack.giveBack(pair);
      }
    });
  }
  await alley.wait();
}
