import { chan, type Chan } from "go";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class CoffeeRuns {
  private readonly mu = new Mutex();
  private current: Chan<void> | null = null;
  private menu = 0;

  async order(fetch: (menu: number) => Promise<void>) {
    await this.mu.lock();
    const joined = this.current;
    const run = (this.current ??= chan<void>());
    const menu = this.menu;
    this.mu.unlock();
    if (joined) return joined.recv();
    await fetch(menu);
    await this.mu.lock();
    this.current = null;
    this.mu.unlock();
    run.close();
  }

  async changeMenu() {
    await this.mu.lock();
    this.menu++;
    this.current = null;
    this.mu.unlock();
  }
}

export async function main() {
  const runs = new CoffeeRuns();
  const trays = [new Mutex(), new Mutex()];
  async function fetch(menu: number) {
    if (!trays[menu].tryLock()) throw new Error(`two people went out with menu ${menu}`);
    await sleep(10);
    trays[menu].unlock();
  }
  const office = new WaitGroup();
  const at = (minute: number, errand: () => unknown) =>
    office.go(async () => {
      await sleep(minute);
      await errand();
    });
  at(0, () => runs.order(fetch));
  for (let colleague = 0; colleague < 2; colleague++) at(10, () => runs.order(fetch));
  at(10, () => runs.changeMenu());
  await office.wait();
}
