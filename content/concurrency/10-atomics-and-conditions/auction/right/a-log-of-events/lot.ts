import { SyncMap } from "go/sync";

export interface Bid {
  /** The bidder's number. It is 0 until someone has bid. */
  readonly paddle: number;
  readonly amount: number;
}

// Each accepted bid, and then the close, claims the next free number.
export class Lot {
  readonly #log = new SyncMap<number, Bid | "closed">();

  bid(paddle: number, amount: number): boolean {
    while (true) {
      const { best, open, next } = this.#read();
      if (!open || amount <= best.amount) return false;
      if (!this.#log.loadOrStore(next, { paddle, amount })[1])
        return true;
    }
  }

  leader(): Bid {
    return this.#read().best;
  }

  close(): Bid {
    while (true) {
      const { best, open, next } = this.#read();
      if (!open) return best;
      this.#log.loadOrStore(next, "closed");
    }
  }

  #read(): { best: Bid; open: boolean; next: number } {
    let best: Bid = { paddle: 0, amount: 0 };
    for (let next = 0; ; next++) {
      const [event] = this.#log.load(next);
      if (typeof event !== "object")
        return { best, open: !event, next };
      best = event;
    }
  }
}
