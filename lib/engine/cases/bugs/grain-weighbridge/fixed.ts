import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

class Silo {
  private readonly scales = new Mutex();
  private readonly chute = this.scales;
  private readonly kilos = new Atomic(0);

  async calibrate(testWeight: number) {
    await this.scales.lock();
    const before = this.kilos.load();
    this.kilos.add(testWeight);
    const measured = this.kilos.load() - before;
    this.scales.unlock();
    if (measured !== testWeight) throw new Error(`${testWeight} kg weighed ${measured} kg`);
  }

  async tip(load: number) {
    await this.chute.lock();
    this.kilos.add(load);
    this.chute.unlock();
  }
}

export async function main() {
  const silo = new Silo();
  const yard = new WaitGroup();
  yard.go(() => silo.calibrate(50));
  for (let trailer = 0; trailer < 7; trailer++) yard.go(() => silo.tip(800));
  await yard.wait();
}
