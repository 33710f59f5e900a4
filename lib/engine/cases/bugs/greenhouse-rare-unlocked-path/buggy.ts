import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Greenhouse {
  private readonly mu = new Mutex();
  private readonly readings: number[] = [];
  private readonly flushing = new Atomic(false);
  private readonly skipped: number[] = [];

  async record(value: number) {
    if (this.flushing.load()) {
      this.skipped.push(value);
      return;
    }
    await this.mu.lock();
    this.readings.push(value);
    if (this.readings.length === 100) {
      this.flushing.store(true);
      this.readings.length = 0;
      this.flushing.store(false);
    }
    this.mu.unlock();
  }
}

// Two sensors must both arrive during the one brief flush.
export async function main() {
  const greenhouse = new Greenhouse();
  const wg = new WaitGroup();
  for (let sensor = 0; sensor < 3; sensor++)
    wg.go(async () => {
      for (let i = 0; i < 40; i++) await greenhouse.record(sensor);
    });
  await wg.wait();
}
