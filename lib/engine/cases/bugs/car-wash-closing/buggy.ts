import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

class CarWash {
  private readonly users = new Atomic(1);
  private readonly closing = new Atomic(false);
  private readonly empty = new Atomic(false);
  private readonly water = new Atomic(true);

  private enter(): boolean {
    if (this.closing.load()) return false;
    this.users.add(1);
    return true;
  }

  private leave() {
    if (this.users.add(-1) === 0) this.empty.store(true);
  }

  wash() {
    if (!this.enter()) return;
    if (!this.water.load()) throw new Error("the brushes ran dry");
    this.leave();
  }

  close() {
    this.closing.store(true);
    this.leave();
    if (this.empty.load()) this.water.store(false);
  }
}

export async function main() {
  const carWash = new CarWash();
  const owner = new WaitGroup();
  owner.go(() => carWash.close());
  carWash.wash();
  await owner.wait();
}
