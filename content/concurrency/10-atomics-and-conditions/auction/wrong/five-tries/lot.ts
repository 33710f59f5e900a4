import { Atomic } from "go/atomic";

export interface Bid {
  /** The bidder's number. It is 0 until someone has bid. */
  readonly paddle: number;
  readonly amount: number;
}

export class Lot {
  readonly #state = new Atomic({ paddle: 0, amount: 0, open: true });

  bid(paddle: number, amount: number): boolean {
    for (let tries = 0; tries < 5; tries++) {
      const seen = this.#state.load();
      if (!seen.open || amount <= seen.amount) return false;
      if (
        this.#state.compareAndSwap(seen, { paddle, amount, open: true })
      )
        return true;
    }
    return false;
  }

  leader(): Bid {
    const { paddle, amount } = this.#state.load();
    return { paddle, amount };
  }

  close(): Bid {
    while (true) {
      const seen = this.#state.load();
      if (this.#state.compareAndSwap(seen, { ...seen, open: false }))
        return this.leader();
    }
  }
}
