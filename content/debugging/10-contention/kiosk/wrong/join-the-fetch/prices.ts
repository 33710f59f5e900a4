import { Mutex } from "go/sync";
import { Guarded } from "./guarded";
import type { PriceList } from "./outside";

export class Prices {
  readonly #current: Guarded<{ list: PriceList }>;
  readonly #fetching = new Mutex();

  constructor(list: PriceList) {
    this.#current = new Guarded({ list });
  }

  async of(item: string): Promise<number | undefined> {
    return await this.#current.use(({ list }) => list.pence.get(item));
  }

  async refresh(fetch: () => Promise<PriceList>): Promise<void> {
    if (this.#fetching.tryLock()) {
      const list = await fetch();
      await this.#current.use((current) => (current.list = list));
    } else {
      // The fetch that is under way will do for both.
      await this.#fetching.lock();
    }
    this.#fetching.unlock();
  }
}
