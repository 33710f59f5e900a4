import { Once, RWMutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  readonly #mutex = new RWMutex();
  readonly #once = new Once();
  #total = 0;
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  async count(depot: string): Promise<number> {
    await this.#mutex.rLock();
    try {
      return await this.#records.read(depot);
    } finally {
      this.#mutex.rUnlock();
    }
  }

  async total(): Promise<number> {
    await this.#once.do(async () => {
      this.#total = await this.#addUp();
    });
    return this.#total;
  }

  async #addUp(): Promise<number> {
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
    await this.#mutex.lock();
    try {
      const left = (await this.#records.read(from)) - crates;
      if (left < 0) throw new Error(`too few crates in ${from}`);
      const had = await this.#records.read(to);
      await this.#records.write(from, left);
      await this.#records.write(to, had + crates);
    } finally {
      this.#mutex.unlock();
    }
  }
}
