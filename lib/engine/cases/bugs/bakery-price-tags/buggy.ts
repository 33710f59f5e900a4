import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Bakery {
  private readonly shelfMu = new Mutex();
  private readonly tillMu = new Mutex();
  private readonly shelfPrice = new Atomic(0);
  private readonly tillPrice = new Atomic(0);

  async putOnSale(cents: number) {
    await this.shelfMu.lock();
    this.shelfPrice.store(cents);
    this.shelfMu.unlock();
    await this.tillMu.lock();
    this.tillPrice.store(this.shelfPrice.load() + 20);
    this.tillMu.unlock();
  }

  async buy() {
    await this.shelfMu.lock();
    const tag = this.shelfPrice.load();
    this.shelfMu.unlock();
    if (tag === 0) return;
    await this.tillMu.lock();
    const charged = this.tillPrice.load();
    this.tillMu.unlock();
    if (charged !== tag + 20) throw new Error(`the tag says ${tag}, the till ${charged}`);
  }
}

export async function main() {
  const bakery = new Bakery();
  const morning = new WaitGroup();
  morning.go(() => bakery.putOnSale(300));
  morning.go(() => bakery.buy());
  await morning.wait();
}
