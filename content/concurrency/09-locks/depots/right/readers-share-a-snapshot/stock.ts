import { Atomic } from "go/atomic";
import { Mutex, Once } from "go/sync";
import type { Records } from "./records";

type Crates = ReadonlyMap<string, number>;

// Readers look at the last snapshot, so only moves take turns.
export class Stock {
  readonly #moving = new Mutex();
  readonly #loaded = new Once();
  readonly #snapshot = new Atomic<Crates>(new Map());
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
      const next = new Map(await this.#crates());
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
    await this.#loaded.do(async () => {
      const { depots } = this.#records;
      const counts = await Promise.all(
        depots.map((depot) => this.#records.read(depot)),
      );
      this.#snapshot.store(
        new Map(depots.map((depot, i) => [depot, counts[i]])),
      );
    });
    return this.#snapshot.load();
  }
}
