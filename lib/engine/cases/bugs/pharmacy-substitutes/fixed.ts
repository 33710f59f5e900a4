import { chan } from "go";
import { Mutex, RWMutex, WaitGroup } from "go/sync";

class Shelf {
  private readonly mu = new RWMutex();
  private readonly stock = new Map<string, number>();

  async set(item: string, boxes: number) {
    await this.mu.lock();
    this.stock.set(item, boxes);
    this.mu.unlock();
  }

  async has(item: string) {
    await this.mu.rLock();
    const boxes = this.stock.get(item) ?? 0;
    this.mu.rUnlock();
    return boxes > 0;
  }

  async choose(item: string) {
    await this.mu.rLock();
    try {
      if (this.stock.get(item)) return item;
      return this.stock.get("own brand") ? "own brand" : "nothing";
    } finally {
      this.mu.rUnlock();
    }
  }
}

export async function main() {
  const shelf = new Shelf();
  const items = ["plasters", "drops", "syrup", "balm"];
  for (const item of [...items, "own brand"]) await shelf.set(item, 5);
  const slips = chan<string>(4);
  const tillMu = new Mutex();
  const sold: string[] = [];
  const staff = new WaitGroup();
  for (let counter = 0; counter < 3; counter++) {
    staff.go(async () => {
      for await (const item of slips) {
        const choice = await shelf.choose(item);
        await tillMu.lock();
        sold.push(choice);
        tillMu.unlock();
      }
    });
  }
  staff.go(async () => {
    for (let i = 0; i < 12; i++) await slips.send(items[i % items.length]);
    slips.close();
  });
  staff.go(async () => {
    await shelf.set("plasters", 9);
    await shelf.set("syrup", 0);
    await shelf.set("syrup", 8);
  });
  await staff.wait();
  if (sold.length !== 12) throw new Error(`${sold.length} slips were served`);
}
