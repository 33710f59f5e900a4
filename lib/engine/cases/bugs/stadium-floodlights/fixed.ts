import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Floodlights {
  private readonly setting = new Atomic({ watts: 0, fans: 0 });

  switchOn() {
    this.setting.store({ watts: 2000, fans: 4 });
  }

  safe(): boolean {
    const { watts, fans } = this.setting.load();
    return (watts === 0 && fans === 0) || (watts === 2000 && fans === 4);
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
