import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Lot {
  private readonly mu = new Mutex();
  private highest = 0;
  private readonly open = new Atomic(true);

  async bid(amount: number) {
    if (!this.open.load()) return false;
    await this.mu.lock();
    const accepted = amount > this.highest;
    if (accepted) this.highest = amount;
    this.mu.unlock();
    return accepted;
  }

  async hammer() {
    await this.mu.lock();
    this.open.store(false);
    const price = this.highest;
    this.mu.unlock();
    return price;
  }
}

// Only the last of many bids falls due at the same instant as the hammer.
export async function main() {
  const lot = new Lot();
  const best = new Atomic(0);
  const heckles = new Atomic(0);
  const wg = new WaitGroup();
  wg.go(async () => {
    for (let amount = 1; amount <= 50; amount++) {
      await sleep(10);
      if (await lot.bid(amount)) best.store(amount);
    }
  });
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      for (let round = 0; round < 25; round++) {
        await sleep(20);
        heckles.add(1);
      }
    });
  await sleep(500);
  for (let call = 0; call < 12; call++) heckles.load();
  const price = await lot.hammer();
  await wg.wait();
  if (price !== best.load())
    throw new Error(`sold for ${price} with a bid of ${best.load()} accepted`);
}
