import { RWMutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  readonly #mutex = new RWMutex();
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  async count(depot: string): Promise<number> {
    return this.#records.read(depot);
  }

  async total(): Promise<number> {
    await this.#mutex.rLock();
    try {
      let sum = 0;
      for (const depot of this.#records.depots) {
        sum += await this.#records.read(depot);
      }
      return sum;
    } finally {
      this.#mutex.rUnlock();
    }
  }

  async move(from: string, to: string, crates: number): Promise<void> {
    const records = this.#records;
    await this.#mutex.lock();
    try {
      const left = (await records.read(from)) - crates;
      if (left < 0) throw new Error(`too few crates in ${from}`);
      await records.write(from, left);
      await records.write(to, (await records.read(to)) + crates);
    } finally {
      this.#mutex.unlock();
    }
  }
}
