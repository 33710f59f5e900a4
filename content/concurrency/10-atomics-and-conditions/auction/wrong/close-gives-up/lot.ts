import { Atomic } from "go/atomic";

export interface Bid {
  /** The bidder's number. It is 0 until someone has bid. */
  readonly paddle: number;
  readonly amount: number;
}

interface State {
  readonly best: Bid;
  readonly open: boolean;
}

export class Lot {
  readonly #state = new Atomic<State>({
    best: { paddle: 0, amount: 0 },
    open: true,
  });

  /** Offers an amount, and says whether the bid was accepted. */
  bid(paddle: number, amount: number): boolean {
    const next = { best: { paddle, amount }, open: true };
    while (true) {
      const seen = this.#state.load();
      if (!seen.open || amount <= seen.best.amount) return false;
      if (this.#state.compareAndSwap(seen, next)) return true;
    }
  }

  /** The best bid so far. */
  leader(): Bid {
    return this.#state.load().best;
  }

  /** Ends the bidding, and gives the winning bid. */
  close(): Bid {
    for (let tries = 0; ; tries++) {
      const seen = this.#state.load();
      const next = { best: seen.best, open: false };
      if (tries === 5 || this.#state.compareAndSwap(seen, next))
        return seen.best;
    }
  }
}
