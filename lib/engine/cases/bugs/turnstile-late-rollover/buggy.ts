import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const PAGE = 250;

// Counts visitors, and moves each full page of them into the archive.
class Tally {
  private readonly current = new Atomic(0);
  private readonly archived = new Atomic(0);

  async count() {
    if (this.current.add(1) !== PAGE) return;
    this.archived.add(this.current.load());
    this.current.store(0);
  }

  total() {
    return this.archived.load() + this.current.load();
  }
}

export async function main() {
  const tally = new Tally();
  const wg = new WaitGroup();
  for (let gate = 0; gate < 3; gate++)
    wg.go(async () => {
      for (let visitor = 0; visitor < 90; visitor++) await tally.count();
    });
  await wg.wait();
  if (tally.total() !== 270) throw new Error(`${tally.total()} of 270 visitors counted`);
}
