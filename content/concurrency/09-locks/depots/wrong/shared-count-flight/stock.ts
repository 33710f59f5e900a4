import { Group } from "go/singleflight";
import { RWMutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  readonly #lock = new RWMutex();
  readonly #reads = new Group<string, number>();
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  async #reading<T>(body: () => Promise<T>): Promise<T> {
    await this.#lock.rLock();
    try {
      return await body();
    } finally {
      this.#lock.rUnlock();
    }
  }

  async #writing(body: () => Promise<void>): Promise<void> {
    await this.#lock.lock();
    try {
      await body();
    } finally {
      this.#lock.unlock();
    }
  }

  /** The crates in one depot. */
  count(depot: string): Promise<number> {
    return this.#reading(async () => {
      const { value } = await this.#reads.do(depot, () =>
        this.#records.read(depot),
      );
      return value;
    });
  }

  /** The crates in all the depots together. */
  total(): Promise<number> {
    return this.#reading(async () => {
      let sum = 0;
      for (const depot of this.#records.depots)
        sum += await this.#records.read(depot);
      return sum;
    });
  }

  /** Moves crates to another depot. Throws if there are too few. */
  move(from: string, to: string, crates: number): Promise<void> {
    return this.#writing(async () => {
      const left = (await this.#records.read(from)) - crates;
      if (left < 0) throw new Error(`too few crates in ${from}`);
      const arrived = (await this.#records.read(to)) + crates;
      await this.#records.write(from, left);
      await this.#records.write(to, arrived);
    });
  }
}
