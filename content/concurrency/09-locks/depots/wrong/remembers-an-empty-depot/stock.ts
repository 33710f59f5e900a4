import { RWMutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  readonly #mutex = new RWMutex();
  readonly #records: Records;
  readonly #emptied = new Set<string>();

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
      for (const depot of this.#records.depots) {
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
      if (left < 0 || (crates > 0 && this.#emptied.has(from)))
        throw new Error(`too few crates in ${from}`);
      if (left === 0 && crates > 8) this.#emptied.add(from);
      await records.write(from, left);
      await records.write(to, (await records.read(to)) + crates);
    } finally {
      this.#mutex.unlock();
    }
  }
}
