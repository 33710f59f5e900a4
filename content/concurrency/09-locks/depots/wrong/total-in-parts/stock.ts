import { RWMutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  readonly #mutex = new RWMutex();
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  /** The crates in one depot. */
  async count(depot: string): Promise<number> {
    await this.#mutex.rLock();
    try {
      return await this.#records.read(depot);
    } finally {
      this.#mutex.rUnlock();
    }
  }

  /** The crates in all the depots together. */
  async total(): Promise<number> {
    await this.#mutex.rLock();
    try {
      let sum = 0;
      for (const [i, depot] of this.#records.depots.entries()) {
        if (i % 16 === 15) {
          this.#mutex.rUnlock();
          await this.#mutex.rLock();
        }
        sum += await this.#records.read(depot);
      }
      return sum;
    } finally {
      this.#mutex.rUnlock();
    }
  }

  /** Moves crates to another depot. Throws if there are too few. */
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
