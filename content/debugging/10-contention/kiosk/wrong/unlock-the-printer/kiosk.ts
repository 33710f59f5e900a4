import type { Outside, PriceList } from "./outside";
import { Prices } from "./prices";
import { Stock } from "./stock";

/** Any number of tasks may call any of its methods at once. */
export class Kiosk {
  readonly #outside: Outside;
  readonly #stock: Stock;
  readonly #prices: Prices;

  constructor(
    outside: Outside,
    counts: Map<string, number>,
    prices: PriceList,
  ) {
    this.#outside = outside;
    this.#stock = new Stock(counts);
    this.#prices = new Prices(prices);
  }

  /** Sells one and prints a receipt, unless it is sold out. */
  async sell(item: string): Promise<boolean> {
    if (!(await this.#stock.take(item))) return false;
    const receipt = `${item} ${await this.#prices.of(item)}p`;
    await this.#outside.print(receipt);
    return true;
  }

  async stocktake(): Promise<void> {
    await this.#stock.each((item, n) => this.#outside.report(item, n));
  }

  async reprice(): Promise<void> {
    await this.#prices.refresh(() => this.#outside.fetchPrices());
  }
}
