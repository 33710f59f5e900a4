import { chan } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class Rink {
  // The steward counts as one, until the session is called off.
  private readonly onIce = new Atomic(1);
  private readonly calledOff = new Atomic(false);
  private readonly cleared = chan<void>(4);
  private readonly resurfacing = new Atomic(false);

  private async stepOff() {
    if (this.onIce.add(-1) === 0) await this.cleared.send();
  }

  async skate(name: string) {
    this.onIce.add(1);
    if (this.calledOff.load()) return this.stepOff();
    if (this.resurfacing.load()) throw new Error(`${name} is out with the resurfacer`);
    await this.stepOff();
  }

  async resurface() {
    this.calledOff.store(true);
    await this.stepOff();
    await this.cleared.recv();
    this.resurfacing.store(true);
  }
}

export async function main() {
  const rink = new Rink();
  const staff = new WaitGroup();
  staff.go(() => rink.resurface());
  await rink.skate("Ines");
  await staff.wait();
}
