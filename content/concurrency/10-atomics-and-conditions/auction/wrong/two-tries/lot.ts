import { Atomic } from "go/atomic";
export interface Bid {
  readonly paddle: number;
  readonly amount: number;
}
export class Lot {
  #s = new Atomic({ paddle: 0, amount: 0, open: true });
  bid(paddle: number, amount: number): boolean {
    for (let n = 0; n < 2; n++) {
      const s = this.#s.load();
      if (!s.open || amount <= s.amount) return false;
      if (this.#s.compareAndSwap(s, { paddle, amount, open: true }))
        return true;
    }
    return false;
  }
  leader(): Bid {
    const { paddle, amount } = this.#s.load();
    return { paddle, amount };
  }
  close(): Bid {
    for (;;) {
      const s = this.#s.load();
      if (this.#s.compareAndSwap(s, { ...s, open: false }))
        return { paddle: s.paddle, amount: s.amount };
    }
  }
}
