import { chan } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Barrier {
  private readonly arrived = new Atomic(0);
  private readonly gate = new Atomic(chan());
  constructor(private readonly parties: number) {}

  async pass() {
    const gate = this.gate.load();
    if (this.arrived.add(1) < this.parties) {
      await gate.recv();
      return;
    }
    this.gate.store(chan());
    this.arrived.store(0);
    gate.close();
  }
}

export async function main() {
  const barrier = new Barrier(3);
  const metres = new Atomic(0);
  const wg = new WaitGroup();
  for (let runner = 0; runner < 3; runner++)
    wg.go(async () => {
      for (let lap = 1; lap <= 2; lap++) {
        for (let stride = 0; stride < 20; stride++) metres.add(1);
        await barrier.pass();
        if (metres.load() < lap * 60) throw new Error(`lap ${lap} ended early`);
      }
    });
  await wg.wait();
}
