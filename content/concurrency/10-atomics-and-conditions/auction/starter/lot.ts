import { Atomic } from "go/atomic";

export interface Bid {
  /** The bidder's number. It is 0 until someone has bid. */
  readonly paddle: number;
  readonly amount: number;
}

export class Lot {
  readonly #amount = new Atomic(0);
  readonly #paddle = new Atomic(0);
  readonly #open = new Atomic(true);

  /** Offers an amount, and says whether the bid was accepted. */
  bid(paddle: number, amount: number): boolean {
    if (!this.#open.load()) return false;
    if (amount <= this.#amount.load()) return false;
    this.#amount.store(amount);
    this.#paddle.store(paddle);
    return true;
  }

  /** The best bid so far. */
  leader(): Bid {
    return { paddle: this.#paddle.load(), amount: this.#amount.load() };
  }

  /** Ends the bidding, and gives the winning bid. */
  close(): Bid {
    this.#open.store(false);
    return this.leader();
  }
}
