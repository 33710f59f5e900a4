import { Guarded } from "./guarded";
import type { PriceList } from "./outside";

export class Prices {
  readonly #current: Guarded<{
    list: PriceList;
    issued: number;
    applied: number;
  }>;

  constructor(list: PriceList) {
    this.#current = new Guarded({ list, issued: 0, applied: 0 });
  }

  async of(item: string): Promise<number | undefined> {
    return await this.#current.use(({ list }) => list.pence.get(item));
  }

  async refresh(fetch: () => Promise<PriceList>): Promise<void> {
    const ticket = await this.#current.use(
      (current) => ++current.issued,
    );
    const list = await fetch();
    await this.#current.use((current) => {
      if (ticket < current.applied) return;
      current.applied = ticket;
      current.list = list;
    });
  }
}
