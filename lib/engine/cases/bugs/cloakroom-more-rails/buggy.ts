import { Atomic } from "go/atomic";
import { RWMutex, WaitGroup } from "go/sync";

class Cloakroom {
  private readonly mu = new RWMutex();
  private readonly size = new Atomic(2);
  private readonly refits = new Atomic(0);
  private rails: number[][] = [[], []];

  async hang(ticket: number) {
    await this.mu.lock();
    this.rails[ticket % this.rails.length].push(ticket);
    const coats = this.rails.flat();
    if (coats.length > 3 * this.rails.length) {
      const size = 2 * this.rails.length;
      this.rails = Array.from({ length: size }, (_, i) => coats.filter((c) => c % size === i));
      this.size.store(size);
      this.refits.add(1);
    }
    this.mu.unlock();
  }

  async has(ticket: number): Promise<boolean> {
    for (;;) {
      const rail = ticket % this.size.load();
      const refits = this.refits.load();
      await this.mu.rLock();
      const current = refits === this.refits.load();
      const found = current && this.rails[rail].includes(ticket);
      this.mu.rUnlock();
      if (current) return found;
    }
  }
}

export async function main() {
  const room = new Cloakroom();
  for (const ticket of [0, 1, 5, 8]) await room.hang(ticket);
  const staff = new WaitGroup();
  for (const first of [10, 20]) {
    staff.go(async () => {
      for (let i = 0; i < 5; i++) await room.hang(first + i);
    });
  }
  for (const asked of [
    [0, 8, 1, 0],
    [1, 8, 5, 0],
  ]) {
    staff.go(async () => {
      for (const ticket of asked) {
        if (!(await room.has(ticket))) throw new Error(`coat ${ticket} is missing`);
      }
    });
  }
  await staff.wait();
}
