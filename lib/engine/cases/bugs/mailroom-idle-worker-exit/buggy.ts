import { chan, select } from "go";
import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// A sorter starts on demand and goes home when the tray is empty.
class Mailroom {
  private readonly tray = chan<number>(64);
  private readonly staffed = new Atomic(false);
  readonly sorters = new WaitGroup();
  readonly sorted = new Atomic(0);

  async post(letter: number) {
    await this.tray.send(letter);
    if (this.staffed.compareAndSwap(false, true)) this.sorters.go(() => this.sort());
  }

  private async sort() {
    for (;;) {
      const next = await select({ letter: this.tray, default: true });
      if (next.case === "letter") {
        this.sorted.add(1);
        continue;
      }
      this.staffed.store(false);
      return;
    }
  }
}

export async function main() {
  const room = new Mailroom();
  const franked = new Atomic(0);
  for (let letter = 0; letter < 40; letter++) {
    for (let stamp = 0; stamp < 3; stamp++) franked.add(1);
    await room.post(letter);
  }
  await room.sorters.wait();
  if (room.sorted.load() !== 40) throw new Error("a letter was left in the tray");
}
