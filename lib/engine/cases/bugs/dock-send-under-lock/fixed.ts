import { chan } from "go";
import { Mutex, WaitGroup } from "go/sync";

class Dock {
  private readonly mu = new Mutex();
  readonly arrivals = chan<string>(2);
  private waiting = 0;

  async announce(ship: string) {
    await this.mu.lock();
    this.waiting++;
    this.mu.unlock();
    await this.arrivals.send(ship);
  }

  async unload() {
    for await (const ship of this.arrivals) {
      await this.mu.lock();
      this.waiting--;
      this.mu.unlock();
      console.log("unloaded", ship);
    }
  }
}

export async function main() {
  const dock = new Dock();
  const crew = new WaitGroup();
  crew.go(() => dock.unload());
  const ships = new WaitGroup();
  for (const ship of ["Alba", "Brisa", "Cora", "Delfin"]) ships.go(() => dock.announce(ship));
  await ships.wait();
  dock.arrivals.close();
  await crew.wait();
}
