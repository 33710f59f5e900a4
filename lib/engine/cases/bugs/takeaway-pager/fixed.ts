import { chan, select, sending } from "go";
import { Mutex, WaitGroup } from "go/sync";
import { after, sleep } from "go/time";

class Counter {
  private readonly mu = new Mutex();
  private readonly buzz = chan<void>();
  private readonly gaveUp = chan<void>();
  private waiting = 0;
  private ready = 0;

  async collect(order: number, patience: number) {
    const bored = after(patience);
    await this.mu.lock();
    while (this.ready < order) {
      this.waiting++;
      this.mu.unlock();
      if ((await select({ buzz: this.buzz, bored })).case === "bored") return this.leave();
      await this.mu.lock();
    }
    this.mu.unlock();
  }

  private async leave() {
    while (!this.mu.tryLock()) {
      const told = await select({ told: sending(this.gaveUp, undefined), later: after(1) });
      if (told.case === "told") return;
    }
    this.waiting--;
    this.mu.unlock();
  }

  async callNext() {
    await this.mu.lock();
    this.ready++;
    for (; this.waiting > 0; this.waiting--) {
      await select({ buzzed: sending(this.buzz, undefined), gaveUp: this.gaveUp });
    }
    this.mu.unlock();
  }
}

export async function main() {
  const counter = new Counter();
  const shop = new WaitGroup();
  [50, 15, 50, 30, 60].forEach((patience, i) => shop.go(() => counter.collect(i + 1, patience)));
  shop.go(async () => {
    for (let order = 0; order < 5; order++) {
      await sleep(5);
      await sleep(5);
      await counter.callNext();
    }
  });
  await shop.wait();
}
