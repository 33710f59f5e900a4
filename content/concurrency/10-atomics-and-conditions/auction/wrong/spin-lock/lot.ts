import { Atomic } from "go/atomic";
export interface Bid {
  readonly paddle: number;
  readonly amount: number;
}
export class Lot {
  #busy = new Atomic(false);
  #best: Bid = { paddle: 0, amount: 0 };
  #open = true;
  #with<T>(f: () => T): T {
    while (!this.#busy.compareAndSwap(false, true)) {}
    try {
      return f();
    } finally {
      this.#busy.store(false);
    }
  }
  bid(paddle: number, amount: number): boolean {
    return this.#with(() => {
      if (!this.#open || amount <= this.#best.amount) return false;
      this.#best = { paddle, amount };
      return true;
    });
  }
  leader(): Bid {
    return this.#with(() => this.#best);
  }
  close(): Bid {
    return this.#with(() => {
      this.#open = false;
      return this.#best;
    });
  }
}
