import { Guarded } from "./guarded";
import type { PriceList } from "./outside";

export class Prices {
  readonly #current: Guarded<{ list: PriceList }>;
  readonly #refreshing = new Guarded(null);

  constructor(list: PriceList) {
    this.#current = new Guarded({ list });
  }

  async of(item: string): Promise<number | undefined> {
    return await this.#current.use(({ list }) => list.pence.get(item));
  }

  async refresh(fetch: () => Promise<PriceList>): Promise<void> {
    await this.#refreshing.use(async () => {
      const list = await fetch();
      await this.#current.use((current) => (current.list = list));
    });
  }
}
