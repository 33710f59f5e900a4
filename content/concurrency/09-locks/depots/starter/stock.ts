import { Mutex } from "go/sync";
import type { Records } from "./records";

export class Stock {
  readonly #mutex = new Mutex();
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  /** The crates in one depot. */
  async count(depot: string): Promise<number> {
    await this.#mutex.lock();
    const crates = await this.#records.read(depot);
    this.#mutex.unlock();
    return crates;
  }

  /** The crates in all the depots together. */
  async total(): Promise<number> {
    let sum = 0;
    for (const depot of this.#records.depots) {
      sum += await this.count(depot);
    }
    return sum;
  }

  /** Moves crates to another depot. Throws if there are too few. */
  async move(from: string, to: string, crates: number): Promise<void> {
    const left = (await this.count(from)) - crates;
    if (left < 0) throw new Error(`too few crates in ${from}`);
    await this.#set(from, left);
    await this.#set(to, (await this.count(to)) + crates);
  }

  async #set(depot: string, crates: number): Promise<void> {
    await this.#mutex.lock();
    await this.#records.write(depot, crates);
    this.#mutex.unlock();
  }
}
