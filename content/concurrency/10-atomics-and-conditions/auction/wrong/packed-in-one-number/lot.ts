import { Atomic } from "go/atomic";

export interface Bid {
  readonly paddle: number;
  readonly amount: number;
}

const PADDLES = 2 ** 15;

function unpack(word: number): Bid {
  const both = Math.floor(word / 2);
  return { paddle: both % PADDLES, amount: Math.floor(both / PADDLES) };
}

export class Lot {
  readonly #word = new Atomic(0);

  bid(paddle: number, amount: number): boolean {
    while (true) {
      const seen = this.#word.load();
      if (seen % 2 === 1 || amount <= unpack(seen).amount) return false;
      if (
        this.#word.compareAndSwap(seen, (amount * PADDLES + paddle) * 2)
      )
        return true;
    }
  }

  leader(): Bid {
    return unpack(this.#word.load());
  }

  close(): Bid {
    while (true) {
      const seen = this.#word.load();
      if (seen % 2 === 1 || this.#word.compareAndSwap(seen, seen + 1))
        return unpack(seen);
    }
  }
}
