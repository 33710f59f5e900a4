import { Atomic } from "go/atomic";

export interface Bid {
  readonly paddle: number;
  readonly amount: number;
}

export class Lot {
  readonly #amount = new Atomic(0);
  readonly #paddle = new Atomic(0);
  readonly #open = new Atomic(true);

  bid(paddle: number, amount: number): boolean {
    if (!this.#open.load()) return false;
    while (true) {
      const seen = this.#amount.load();
      if (amount <= seen) return false;
      if (this.#amount.compareAndSwap(seen, amount)) break;
    }
    this.#paddle.store(paddle);
    return true;
  }

  leader(): Bid {
    return { paddle: this.#paddle.load(), amount: this.#amount.load() };
  }

  close(): Bid {
    this.#open.store(false);
    return this.leader();
  }
}
