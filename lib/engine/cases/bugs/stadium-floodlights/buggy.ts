import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Floodlights {
  private readonly watts = new Atomic(0);
  private readonly fans = new Atomic(0);

  switchOn() {
    this.watts.store(2000);
    this.fans.store(4);
  }

  safe(): boolean {
    if (this.watts.load() === 0 && this.fans.load() === 0) return true;
    return this.watts.load() === 2000 && this.fans.load() === 4;
  }
}

export async function main() {
  const lights = new Floodlights();
  const dusk = new WaitGroup();
  for (let sensor = 0; sensor < 49; sensor++) dusk.go(() => lights.switchOn());
  dusk.go(() => {
    if (!lights.safe()) throw new Error("the lamps are on without their fans");
  });
  await dusk.wait();
}
