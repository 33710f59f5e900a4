import { RWMutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  // Guards the records. Whenever no writer holds it, they add up.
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
      for (const depot of this.#records.depots) {
        // Not count(): a second rLock would queue behind a waiting
        // writer, which is itself waiting for the first.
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
    // The check is inside, so it is still true when it is acted on.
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
