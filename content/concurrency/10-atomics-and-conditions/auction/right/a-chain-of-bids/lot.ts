import { Atomic } from "go/atomic";

export interface Bid {
  /** The bidder's number. It is 0 until someone has bid. */
  readonly paddle: number;
  readonly amount: number;
}

interface Link {
  readonly bid: Bid;
  /** Set once: to the bid that beat this one, or by the close. */
  readonly next: Atomic<Link | "closed" | null>;
}

const linkOf = (bid: Bid): Link => ({
  bid,
  next: new Atomic<Link | "closed" | null>(null),
});

export class Lot {
  readonly #first = linkOf({ paddle: 0, amount: 0 });

  bid(paddle: number, amount: number): boolean {
    const mine = linkOf({ paddle, amount });
    let link = this.#first;
    while (amount > link.bid.amount) {
      if (link.next.compareAndSwap(null, mine)) return true;
      const next = link.next.load()!;
      if (next === "closed") break;
      link = next;
    }
    return false;
  }

  leader(): Bid {
    return this.#last((link) => link.next.load());
  }

  close(): Bid {
    return this.#last((link) => {
      link.next.compareAndSwap(null, "closed");
      return link.next.load();
    });
  }

  #last(nextOf: (link: Link) => Link | "closed" | null): Bid {
    let link = this.#first;
    while (true) {
      const next = nextOf(link);
      if (next === null || next === "closed") return link.bid;
      link = next;
    }
  }
}
