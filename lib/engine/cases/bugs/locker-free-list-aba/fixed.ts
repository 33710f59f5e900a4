import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const NONE = -1;

class Lockers {
  private readonly next = [1, 2, 3, NONE].map((id) => new Atomic(id));
  private readonly head = new Atomic({ id: 0 });

  async take() {
    for (;;) {
      const head = this.head.load();
      const id = head.id;
      if (id === NONE) return NONE;
      const next = this.next[id].load();
      if (this.head.compareAndSwap(head, { id: next })) return id;
    }
  }

  async give(id: number) {
    for (;;) {
      const head = this.head.load();
      this.next[id].store(head.id);
      if (this.head.compareAndSwap(head, { id })) return;
    }
  }
}

export async function main() {
  const lockers = new Lockers();
  const taken = [0, 1, 2, 3].map(() => new Atomic(false));
  const rent = async () => {
    const id = await lockers.take();
    if (taken[id].swap(true)) throw new Error(`locker ${id} rented twice`);
    return id;
  };
  const vacate = async (id: number) => {
    taken[id].store(false);
    await lockers.give(id);
  };
  const wg = new WaitGroup();
  wg.go(rent);
  wg.go(async () => {
    const first = await rent();
    await rent();
    await vacate(first);
  });
  await wg.wait();
  await rent();
}
