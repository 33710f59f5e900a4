import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

type Label = { drawer: number; grams: number };

class Freezer {
  readonly totals = [new Atomic(0), new Atomic(0)];
  readonly bags = Array.from({ length: 6 }, () => new Atomic<Label>({ drawer: 0, grams: 0 }));

  private relabel(bag: number, change: (old: Label) => Label): Label {
    for (;;) {
      const old = this.bags[bag].load();
      if (this.bags[bag].compareAndSwap(old, change(old))) return old;
    }
  }

  topUp(bag: number, grams: number) {
    this.relabel(bag, (old) => ({ ...old, grams: old.grams + grams }));
    this.totals[this.bags[bag].load().drawer].add(grams);
  }

  tidy() {
    for (let bag = 0; bag < this.bags.length && this.totals[0].load() > 900; bag++) {
      if (this.bags[bag].load().grams < 300) continue;
      const was = this.relabel(bag, (old) => ({ ...old, drawer: 1 }));
      this.totals[was.drawer].add(-was.grams);
      this.totals[1].add(was.grams);
    }
  }
}

export async function main() {
  const freezer = new Freezer();
  for (let bag = 0; bag < 6; bag++) freezer.topUp(bag, 100);
  const kitchen = new WaitGroup();
  kitchen.go(() => freezer.tidy());
  for (const bags of [
    [0, 4, 1],
    [2, 3, 4],
    [5, 1, 3],
  ]) {
    kitchen.go(() => bags.forEach((bag) => freezer.topUp(bag, 100)));
  }
  await kitchen.wait();
  freezer.totals.forEach((total, drawer) => {
    const inside = freezer.bags.map((bag) => bag.load()).filter((bag) => bag.drawer === drawer);
    const grams = inside.reduce((sum, bag) => sum + bag.grams, 0);
    if (grams !== total.load()) throw new Error(`drawer holds ${grams} g, not ${total.load()}`);
  });
}
