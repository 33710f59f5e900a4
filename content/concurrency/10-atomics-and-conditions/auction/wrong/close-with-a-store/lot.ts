import { Atomic } from "go/atomic";

export interface Bid {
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

  bid(paddle: number, amount: number): boolean {
    const next = { best: { paddle, amount }, open: true };
    while (true) {
      const seen = this.#state.load();
      if (!seen.open || amount <= seen.best.amount) return false;
      if (this.#state.compareAndSwap(seen, next)) return true;
    }
  }

  leader(): Bid {
    return this.#state.load().best;
  }

  close(): Bid {
    while (true) {
      const seen = this.#state.load();
      const next = { best: seen.best, open: false };
      this.#state.store(next);
      return seen.best;
    }
  }
}
