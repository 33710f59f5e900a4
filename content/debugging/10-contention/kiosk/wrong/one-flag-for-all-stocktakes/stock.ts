import { Guarded } from "./guarded";

type Visit = (item: string, left: number) => Promise<void>;

/** The counts are copied only if a sale comes during a stocktake. */
export class Stock {
  readonly #state: Guarded<{
    counts: Map<string, number>;
    lent: boolean;
  }>;

  constructor(counts: Map<string, number>) {
    this.#state = new Guarded({ counts: new Map(counts), lent: false });
  }

  async take(item: string): Promise<boolean> {
    return await this.#state.use((state) => {
      const left = state.counts.get(item) ?? 0;
      if (left <= 0) return false;
      if (state.lent) {
        state.counts = new Map(state.counts);
        state.lent = false;
      }
      state.counts.set(item, left - 1);
      return true;
    });
  }

  async each(visit: Visit): Promise<void> {
    const counts = await this.#state.use((state) => {
      state.lent = true;
      return state.counts;
    });
    for (const [item, left] of counts) await visit(item, left);
    await this.#state.use((state) => {
      state.lent = false;
    });
  }
}
