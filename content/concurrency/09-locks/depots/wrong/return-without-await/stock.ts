import { RWMutex } from "go/sync";
import type { Records } from "./records";
export class Stock {
  #mu = new RWMutex();
  constructor(private records: Records) {}
  async count(d: string) {
    await this.#mu.rLock();
    try {
      return this.records.read(d);
    } finally {
      this.#mu.rUnlock();
    }
  }
  async total() {
    await this.#mu.rLock();
    try {
      let s = 0;
      for (const d of this.records.depots)
        s += await this.records.read(d);
      return s;
    } finally {
      this.#mu.rUnlock();
    }
  }
  async move(from: string, to: string, n: number) {
    await this.#mu.lock();
    try {
      const a = await this.records.read(from);
      if (a < n) throw new Error(`too few crates in ${from}`);
      await this.records.write(from, a - n);
      await this.records.write(to, (await this.records.read(to)) + n);
    } finally {
      this.#mu.unlock();
    }
  }
}
