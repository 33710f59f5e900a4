import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const pockets = (count: number) => Array.from({ length: count }, () => new Atomic(-1));

class Satchel {
  private readonly strap = new Atomic(false);
  private readonly pockets = new Atomic(pockets(2));
  private readonly top = new Atomic(0);
  private readonly bottom = new Atomic(0);

  private strapped<T>(body: () => T): T {
    while (!this.strap.compareAndSwap(false, true));
    try {
      return body();
    } finally {
      this.strap.store(false);
    }
  }

  private pocket(at: number) {
    const all = this.pockets.load();
    return all[at % all.length];
  }

  private grow(bottom: number) {
    const larger = pockets(this.pockets.load().length * 2);
    for (let at = this.top.load(); at < bottom; at++) {
      larger[at % larger.length].store(this.pocket(at).load());
    }
    this.pockets.store(larger);
  }

  pack(paper: number) {
    const bottom = this.bottom.load();
    const full = bottom - this.top.load() >= this.pockets.load().length - 1;
    if (full) this.grow(bottom);
    this.pocket(bottom).store(paper);
    this.bottom.store(bottom + 1);
  }

  own(): number | null {
    const at = this.bottom.add(-1);
    if (this.top.load() <= at) return this.pocket(at).load();
    this.bottom.store(at + 1);
    return this.strapped(() => {
      if (this.top.load() > at) return null;
      this.bottom.store(at);
      return this.pocket(at).load();
    });
  }

  borrow(): number | null {
    return this.strapped(() => {
      const at = this.top.add(1) - 1;
      if (at < this.bottom.load()) return this.pocket(at).load();
      this.top.store(at);
      return null;
    });
  }
}

export async function main() {
  const satchel = new Satchel();
  const rounds: (number | null)[][] = [[], [], []];
  const friends = new WaitGroup();
  for (const round of rounds.slice(1)) {
    friends.go(() => {
      for (let i = 0; i < 2; i++) round.push(satchel.borrow());
    });
  }
  for (let house = 0; house < 8; house += 2) {
    satchel.pack(house);
    satchel.pack(house + 1);
    rounds[0].push(satchel.own());
  }
  for (let i = 0; i < 4; i++) rounds[0].push(satchel.own());
  await friends.wait();
  const delivered = rounds.flat().filter((paper) => paper !== null);
  if (delivered.sort().join("") !== "01234567") throw new Error(`delivered to ${delivered}`);
}
