import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

const lane = new Mutex();

class Direction {
  private readonly onBridge = new Atomic(0);
  private readonly mu = new Mutex();

  async cross() {
    await this.mu.lock();
    if (this.onBridge.add(1) === 1) await lane.lock();
    this.mu.unlock();

    await this.mu.lock();
    if (this.onBridge.add(-1) === 0) lane.unlock();
    this.mu.unlock();
  }
}

export async function main() {
  const north = new Direction();
  const south = new Direction();
  const walkers = new Atomic(0);
  const traffic = new WaitGroup();
  traffic.go(() => north.cross());
  traffic.go(() => south.cross());
  traffic.go(() => walkers.add(1));
  traffic.go(() => walkers.add(1));
  await traffic.wait();
}
