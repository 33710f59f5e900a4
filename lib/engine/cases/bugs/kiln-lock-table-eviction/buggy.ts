import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

interface Entry {
  mu: Mutex;
  users: number;
}

// One lock for each kiln, dropped from the table when nobody needs it.
class Kilns {
  private readonly mu = new Mutex();
  private readonly entries = new Map<string, Entry>();

  async fire(kiln: string, body: () => Promise<void>) {
    await this.mu.lock();
    const entry = this.entries.get(kiln) ?? { mu: new Mutex(), users: 0 };
    this.entries.set(kiln, entry);
    this.mu.unlock();
    await this.mu.lock();
    entry.users++;
    this.mu.unlock();
    await entry.mu.lock();
    await body();
    entry.mu.unlock();
    await this.mu.lock();
    if (--entry.users === 0) this.entries.delete(kiln);
    this.mu.unlock();
  }
}

export async function main() {
  const kilns = new Kilns();
  const inside = new Atomic(0);
  const shaped = new Atomic(0);
  const wg = new WaitGroup();
  for (const pots of [0, 12, 40])
    wg.go(async () => {
      for (let pot = 0; pot < pots; pot++) shaped.add(1);
      await kilns.fire("east", async () => {
        if (inside.add(1) > 1) throw new Error("two loads in one kiln");
        inside.add(-1);
      });
    });
  await wg.wait();
}
