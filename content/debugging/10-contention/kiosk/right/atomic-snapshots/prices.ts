import { Atomic } from "go/atomic";
import { Guarded } from "./guarded";
import type { PriceList } from "./outside";

export class Prices {
  readonly #list: Atomic<PriceList>;
  readonly #refreshing = new Guarded(null);

  constructor(list: PriceList) {
    this.#list = new Atomic(list);
  }

  async of(item: string): Promise<number | undefined> {
    return this.#list.load().pence.get(item);
  }

  async refresh(fetch: () => Promise<PriceList>): Promise<void> {
    await this.#refreshing.use(async () =>
      this.#list.store(await fetch()),
    );
  }
}
