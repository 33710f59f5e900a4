import { chan, select } from "go";
import { Mutex, WaitGroup } from "go/sync";

class ClayBin {
  private readonly mu = new Mutex();
  private readonly bench = chan<number>(1);
  constructor(private inBin: number) {}

  private async bringOut(returned: number) {
    await this.mu.lock();
    const lump = await select({ bench: this.bench, default: true });
    const kilos = this.inBin + returned + (lump.case === "bench" ? lump.value! : 0);
    this.inBin = 0;
    if (kilos > 0) await this.bench.send(kilos);
    this.mu.unlock();
  }

  async cut(kilos: number) {
    await this.bringOut(0);
    const lump = (await this.bench.recv())!;
    await this.bringOut(lump - kilos);
  }
}

export async function main() {
  const bin = new ClayBin(25);
  const evening = new WaitGroup();
  evening.go(async () => {
    for (let pot = 0; pot < 3; pot++) await bin.cut(2);
  });
  evening.go(() => bin.cut(5));
  await evening.wait();
}
