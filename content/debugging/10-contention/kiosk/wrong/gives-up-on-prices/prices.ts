import { chan, go, select } from "go";
import { after } from "go/time";
import { Guarded } from "./guarded";
import type { PriceList } from "./outside";

export class Prices {
  readonly #current: Guarded<{ list: PriceList }>;

  constructor(list: PriceList) {
    this.#current = new Guarded({ list });
  }

  async of(item: string): Promise<number | undefined> {
    return await this.#current.use(({ list }) => list.pence.get(item));
  }

  async refresh(fetch: () => Promise<PriceList>): Promise<void> {
    const fetched = chan<PriceList>(1);
    go(async () => fetched.send(await fetch()), "fetch");
    const next = await select({ fetched, late: after(300_000) });
    if (next.case === "late") return;
    const list = next.value!;
    await this.#current.use((current) => {
      // A later refresh may have overtaken this one during the fetch.
      if (list.edition > current.list.edition) current.list = list;
    });
  }
}
