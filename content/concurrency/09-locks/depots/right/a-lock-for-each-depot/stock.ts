import { RWMutex, type Locker } from "go/sync";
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

  count(depot: string): Promise<number> {
    return this.#holding([depot], "read", () =>
      this.#records.read(depot),
    );
  }

  total(): Promise<number> {
    const { depots } = this.#records;
    return this.#holding(depots, "read", async () => {
      const counts = await Promise.all(
        depots.map((depot) => this.#records.read(depot)),
      );
      return counts.reduce((a, b) => a + b, 0);
    });
  }

  move(from: string, to: string, crates: number): Promise<void> {
    const records = this.#records;
    return this.#holding([from, to], "write", async () => {
      const left = (await records.read(from)) - crates;
      if (left < 0) throw new Error(`too few crates in ${from}`);
      await records.write(from, left);
      await records.write(to, (await records.read(to)) + crates);
    });
  }

  async #holding<V>(
    depots: readonly string[],
    mode: "read" | "write",
    body: () => Promise<V>,
  ): Promise<V> {
    const locks = [...depots].sort().map((depot): Locker => {
      const lock = this.#locks.get(depot)!;
      return mode === "read" ? lock.rLocker() : lock;
    });
    for (const lock of locks) await lock.lock();
    try {
      return await body();
    } finally {
      for (const lock of locks) lock.unlock();
    }
  }
}
