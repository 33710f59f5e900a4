import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Prices {
  private readonly mu = new Mutex();
  private readonly stored = new Atomic(0);
  private cached: number | null = null;

  async get() {
    await this.mu.lock();
    const { cached } = this;
    this.mu.unlock();
    if (cached !== null) return cached;
    const price = this.stored.load();
    await this.mu.lock();
    this.cached = price;
    this.mu.unlock();
    return price;
  }

  async set(price: number) {
    this.stored.store(price);
    await this.mu.lock();
    this.cached = null;
    this.mu.unlock();
  }
}

// Only a stale fill that outlasts the last change is ever seen.
export async function main() {
  const prices = new Prices();
  const wg = new WaitGroup();
  wg.go(async () => {
    for (let price = 1; price <= 40; price++) await prices.set(price);
  });
  wg.go(async () => {
    for (let i = 0; i < 3; i++) await prices.get();
  });
  await wg.wait();
  const price = await prices.get();
  if (price !== 40) throw new Error(`still quoting ${price}`);
}
