import { chan } from "go";
import { Atomic } from "go/atomic";
import { RWMutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Ledger {
  private readonly mu = new RWMutex();
  private readonly closed = new Atomic(false);
  readonly entries = chan<number>(4);

  async record(amount: number) {
    await this.mu.rLock();
    if (!this.closed.load()) await this.entries.send(amount);
    this.mu.rUnlock();
  }

  async close() {
    await this.mu.lock();
    this.closed.store(true);
    this.entries.close();
    this.mu.unlock();
  }
}

// Thirty quiet days pass before a late entry meets the closing of the books.
export async function main() {
  const ledger = new Ledger();
  const audited = new Atomic(0);
  const wg = new WaitGroup();
  wg.go(async () => {
    for await (const _ of ledger.entries) audited.add(1);
  });
  for (let day = 0; day < 30; day++) {
    await Promise.all([ledger.record(day), ledger.record(-day)]);
    await sleep(10);
  }
  wg.go(() => ledger.record(1));
  for (let check = 0; check < 15; check++) audited.load();
  await ledger.close();
  await wg.wait();
}
