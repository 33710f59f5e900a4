import { chan } from "go";
import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

type Change = { cab: number; onDuty: boolean };

class Roster {
  private readonly mu = new Mutex();
  private readonly radioMu = new Mutex();
  private readonly radios = new Set([0, 1, 2, 3]);
  readonly changes = chan<Change>(2);
  entries = 0;

  async record(cab: number, onDuty: boolean) {
    await this.mu.lock();
    this.entries++;
    await this.changes.send({ cab, onDuty });
    this.mu.unlock();
  }

  async handInRadio(cab: number) {
    await this.radioMu.lock();
    this.radios.delete(cab);
    this.radioMu.unlock();
  }
}

export async function main() {
  const roster = new Roster();
  const takings = new Atomic(0);
  const office = new WaitGroup();
  office.go(async () => {
    const board = new Set<number>();
    for await (const { cab, onDuty } of roster.changes) {
      if (onDuty) board.add(cab);
      else if (board.delete(cab)) await roster.handInRadio(cab);
    }
  });
  const drivers = new WaitGroup();
  for (let cab = 0; cab < 4; cab++) {
    drivers.go(async () => {
      const fares = cab === 3 ? 2 : 4;
      for (let fare = 0; fare < fares; fare++) {
        await roster.record(cab, true);
        await sleep(600);
        takings.add(8 + cab);
      }
      if (cab === 3) await roster.record(cab, false);
    });
  }
  await drivers.wait();
  roster.changes.close();
  await office.wait();
  console.log(`${roster.entries} entries, ${takings.load()} taken`);
}
