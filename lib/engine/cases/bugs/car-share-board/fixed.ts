import { chan, go, select, sending } from "go";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

class Board {
  private readonly mu = new Mutex();
  private readonly nudges = chan<void>(1);
  private readonly stopped = chan<void>();
  private rides: string[] = [];
  private open = true;

  constructor() {
    go(async () => {
      for await (const _ of this.nudges) {
        await this.mu.lock();
        this.rides = [...new Set(this.rides)];
        this.mu.unlock();
      }
      this.stopped.close();
    });
  }

  async offer(town: string) {
    await this.mu.lock();
    if (this.open) {
      const shared = this.rides.includes(town);
      this.rides.push(town);
      if (shared) await select({ nudged: sending(this.nudges, undefined), default: true });
    }
    this.mu.unlock();
  }

  async takeDown() {
    await this.mu.lock();
    this.open = false;
    this.nudges.close();
    this.mu.unlock();
    await this.stopped.recv();
  }
}

export async function main() {
  const board = new Board();
  const drivers = new WaitGroup();
  ["Ely", "Ware", "Ely", "Diss", "Ware"].forEach((town, i) => {
    drivers.go(async () => {
      await sleep(15 * i);
      await board.offer(town);
    });
  });
  await sleep(60);
  await board.takeDown();
  await drivers.wait();
}
