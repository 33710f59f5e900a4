import { chan, go, select, sending } from "go";
import { RWMutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Members {
  private readonly mu = new RWMutex();
  private readonly known = new Set([1, 2, 3]);
  readonly wanted = chan<number>(3);

  async admit(card: number): Promise<boolean> {
    await this.mu.rLock();
    const known = this.known.has(card);
    if (!known) await select({ asked: sending(this.wanted, card) });
    this.mu.rUnlock();
    return known;
  }

  async refresh() {
    for await (const card of this.wanted) {
      await this.mu.lock();
      this.known.add(card);
      this.mu.unlock();
    }
  }
}

export async function main() {
  const members = new Members();
  go(() => members.refresh());
  const doors = new WaitGroup();
  const towels = chan<number>();
  go(async () => {
    for await (const card of towels) console.log("towel for", card);
  });
  const queues = [
    [1, 4, 7, 10],
    [2, 5, 8, 4],
    [3, 1, 9, 11],
  ];
  for (const queue of queues) {
    doors.go(async () => {
      for (const [place, card] of queue.entries()) {
        await members.admit(card);
        await towels.send(card);
        if (place % 2 === 1) await sleep(10);
      }
    });
  }
  await doors.wait();
  members.wanted.close();
  towels.close();
}
