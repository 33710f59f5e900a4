import { RWMutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  readonly #locks: Map<string, RWMutex>;
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
    this.#locks = new Map(
      records.depots.map((depot) => [depot, new RWMutex()]),
    );
  }

  async count(depot: string): Promise<number> {
    const lock = this.#locks.get(depot)!;
    await lock.rLock();
    try {
      return await this.#records.read(depot);
    } finally {
      lock.rUnlock();
    }
  }

  async total(): Promise<number> {
    const depots = this.#records.depots.toSorted();
    const held: RWMutex[] = [];
    let sum = 0;
    try {
      for (const depot of depots) {
        const lock = this.#locks.get(depot)!;
        await lock.rLock();
        held.push(lock);
        sum += await this.#records.read(depot);
        if (held.length > 2) held.shift()!.rUnlock();
      }
      return sum;
    } finally {
      for (const lock of held) lock.rUnlock();
    }
  }

  async move(from: string, to: string, crates: number): Promise<void> {
    const locks = [from, to]
      .sort()
      .map((depot) => this.#locks.get(depot)!);
    for (const lock of locks) await lock.lock();
    try {
      const left = (await this.#records.read(from)) - crates;
      if (left < 0) throw new Error(`too few crates in ${from}`);
      const arrived = (await this.#records.read(to)) + crates;
      await this.#records.write(from, left);
      await this.#records.write(to, arrived);
    } finally {
      for (const lock of locks) lock.unlock();
    }
  }
}
