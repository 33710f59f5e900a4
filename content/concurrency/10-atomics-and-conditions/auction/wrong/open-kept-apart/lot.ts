import { Atomic } from "go/atomic";

export interface Bid {
  /** The bidder's number. It is 0 until someone has bid. */
  readonly paddle: number;
  readonly amount: number;
}

export class Lot {
  readonly #best = new Atomic<Bid>({ paddle: 0, amount: 0 });
  readonly #open = new Atomic(true);

  bid(paddle: number, amount: number): boolean {
    while (true) {
      const seen = this.#best.load();
      if (!this.#open.load() || amount <= seen.amount) return false;
      if (this.#best.compareAndSwap(seen, { paddle, amount }))
        return true;
    }
  }

  leader(): Bid {
    return this.#best.load();
  }

  close(): Bid {
    this.#open.store(false);
    return this.#best.load();
  }
}
