import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// A keeper may step down only while another is on duty.
class Watch {
  private readonly onDuty = new Atomic(3);

  async stepDown() {
    for (;;) {
      const keepers = this.onDuty.load();
      if (keepers <= 1) return false;
      if (this.onDuty.compareAndSwap(keepers, keepers - 1)) return true;
    }
  }

  async resume() {
    this.onDuty.add(1);
  }

  async inspect() {
    if (this.onDuty.load() === 0) throw new Error("the light is unattended");
  }
}

export async function main() {
  const watch = new Watch();
  const notes = new Atomic(0);
  const wg = new WaitGroup();
  for (const chores of [2, 8, 14])
    wg.go(async () => {
      for (let i = 0; i < chores; i++) notes.add(1);
      if (await watch.stepDown()) await watch.resume();
    });
  wg.go(async () => {
    for (let i = 0; i < 5; i++) notes.add(1);
    await watch.inspect();
  });
  await wg.wait();
}
