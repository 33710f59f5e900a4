import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Deli {
  private readonly rollMu = new Mutex();
  private readonly doorMu = new Mutex();
  private readonly number = new Atomic(0);

  async phoneOrder() {
    await this.rollMu.lock();
    const before = this.number.load();
    this.number.store(this.number.load() + 1);
    const after = this.number.load();
    this.rollMu.unlock();
    if (after !== before + 1) throw new Error(`the roll went from ${before} to ${after}`);
  }

  async walkIn() {
    await this.doorMu.lock();
    this.number.store(this.number.load() + 1);
    this.doorMu.unlock();
  }
}

export async function main() {
  const deli = new Deli();
  const lunch = new WaitGroup();
  lunch.go(() => deli.phoneOrder());
  for (let i = 0; i < 7; i++) lunch.go(() => deli.walkIn());
  await lunch.wait();
}
