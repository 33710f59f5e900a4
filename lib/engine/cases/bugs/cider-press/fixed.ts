import { chan } from "go";
import { Atomic } from "go/atomic";
import { Cond, Mutex, WaitGroup } from "go/sync";

class Hopper {
  private readonly mu = new Mutex();
  private readonly changed = new Cond(this.mu);
  private readonly crates: number[] = [];
  private finished = false;

  async tip(crate: number, last: boolean) {
    await this.mu.lock();
    while (this.crates.length === 2) await this.changed.wait();
    this.crates.push(crate);
    this.finished = last;
    this.changed.broadcast();
    this.mu.unlock();
  }

  async next() {
    await this.mu.lock();
    while (this.crates.length === 0 && !this.finished) await this.changed.wait();
    const crate = this.crates.shift();
    this.changed.broadcast();
    this.mu.unlock();
    return crate;
  }
}

export async function main() {
  const CRATES = 5;
  const hopper = new Atomic<Hopper | null>(new Hopper());
  const juice = chan<number>(CRATES);
  const presses = new WaitGroup();
  const bottling = new WaitGroup();
  for (let press = 0; press < 2; press++) {
    presses.go(async () => {
      for (;;) {
        const crate = await hopper.load()!.next();
        if (crate === undefined) return;
        await juice.send(crate);
      }
    });
  }
  bottling.go(async () => {
    for (let bottle = 0; bottle < CRATES; bottle++) await juice.recv();
  });
  for (let crate = 1; crate <= CRATES; crate++) await hopper.load()!.tip(crate, crate === CRATES);
  await bottling.wait();
  await presses.wait();
  hopper.store(null);
}
