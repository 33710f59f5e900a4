import { Atomic } from "go/atomic";

type Visit = (item: string, left: number) => Promise<void>;

export class Stock {
  readonly #counts: Atomic<Map<string, number>>;

  constructor(counts: Map<string, number>) {
    this.#counts = new Atomic(new Map(counts));
  }

  async take(item: string): Promise<boolean> {
    for (;;) {
      const old = this.#counts.load();
      const left = old.get(item) ?? 0;
      if (left === 0) return false;
      const next = new Map(old).set(item, left - 1);
      if (this.#counts.compareAndSwap(old, next)) return true;
    }
  }

  async each(visit: Visit): Promise<void> {
    const counts = [...this.#counts.load()];
    await Promise.all(counts.map(([item, left]) => visit(item, left)));
  }
}
