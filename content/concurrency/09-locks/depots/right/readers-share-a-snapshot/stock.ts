import { Atomic } from "go/atomic";
import { RWMutex } from "go/sync";
import type { Records } from "./records";

type Crates = ReadonlyMap<string, number>;

// Readers look at the last snapshot, so only moves take turns.
export class Stock {
  readonly #moving = new RWMutex();
  readonly #snapshot = new Atomic<Crates | null>(null);
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  async count(depot: string): Promise<number> {
    return (await this.#crates()).get(depot)!;
  }

  async total(): Promise<number> {
    return [...(await this.#crates()).values()].reduce(
      (a, b) => a + b,
      0,
    );
  }

  async move(from: string, to: string, crates: number): Promise<void> {
    await this.#moving.lock();
    try {
      const next = new Map(
        this.#snapshot.load() ?? (await this.#load()),
      );
      if (next.get(from)! < crates)
        throw new Error(`too few crates in ${from}`);
      next.set(from, next.get(from)! - crates);
      next.set(to, next.get(to)! + crates);
      await Promise.all(
        [to, from].map((depot) =>
          this.#records.write(depot, next.get(depot)!),
        ),
      );
      this.#snapshot.store(next);
    } finally {
      this.#moving.unlock();
    }
  }

  async #crates(): Promise<Crates> {
    const snapshot = this.#snapshot.load();
    if (snapshot) return snapshot;
    // Each early reader loads for itself, so a slow one holds up no other.
    await this.#moving.rLock();
    try {
      return await this.#load();
    } finally {
      this.#moving.rUnlock();
    }
  }

  async #load(): Promise<Crates> {
    const { depots } = this.#records;
    const counts = await Promise.all(
      depots.map((depot) => this.#records.read(depot)),
    );
    const crates = new Map(
      depots.map((depot, i) => [depot, counts[i]]),
    );
    this.#snapshot.store(crates);
    return crates;
  }
}
