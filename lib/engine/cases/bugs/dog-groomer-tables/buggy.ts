import { type Chan, chan, go } from "go";
import { Atomic } from "go/atomic";
import { Cond, Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Salon {
  private readonly mu = new Mutex();
  private readonly freed = new Cond(this.mu);
  private readonly tables = new Atomic(0);
  readonly idle: Chan<number>[] = [];
  readonly dogs = new WaitGroup();
  private readonly busy = new Atomic(0);

  async groom(minutes: number) {
    this.dogs.add(1);
    await this.mu.lock();
    while (this.idle.length === 0 && this.tables.load() >= 4) await this.freed.wait();
    const spare = this.idle.pop();
    this.mu.unlock();
    await (spare ?? this.openTable()).send(minutes);
  }

  private openTable() {
    const table = chan<number>(1);
    this.tables.add(1);
    go(async () => {
      for await (const minutes of table) {
        if (this.busy.add(1) > 4) throw new Error("five dogs on four tables");
        await sleep(minutes);
        this.busy.add(-1);
        await this.mu.lock();
        this.idle.push(table);
        this.freed.signal();
        this.mu.unlock();
        this.dogs.done();
      }
    });
    return table;
  }
}

export async function main() {
  const salon = new Salon();
  const owners = new WaitGroup();
  for (const visits of [
    [5, 5, 30],
    [10, 30, 30],
    [5, 20, 10],
  ]) {
    owners.go(async () => {
      for (const minutes of visits) {
        await salon.groom(minutes);
        await sleep(10);
      }
    });
  }
  await owners.wait();
  await salon.dogs.wait();
  for (const table of salon.idle) table.close();
}
