import { Atomic } from "go/atomic";

export interface Statement {
  balance: number;
  /** Oldest first. A withdrawal is negative. */
  entries: number[];
}

const TRIES = 10;

interface Link {
  readonly balance: number;
  readonly amount: number;
  readonly before: Link | null;
}

/** Amounts are whole pence, above zero. */
export class Account {
  readonly #last = new Atomic<Link | null>(null);

  async deposit(amount: number): Promise<void> {
    for (;;) {
      const before = this.#last.load();
      const balance = (before?.balance ?? 0) + amount;
      if (
        this.#last.compareAndSwap(before, { balance, amount, before })
      )
        return;
    }
  }

  async withdraw(amount: number): Promise<boolean> {
    for (let i = 0; i < TRIES; i++) {
      const before = this.#last.load();
      const balance = (before?.balance ?? 0) - amount;
      if (balance < 0) return false;
      if (
        this.#last.compareAndSwap(before, {
          balance,
          amount: -amount,
          before,
        })
      )
        return true;
    }
    return false;
  }

  async statement(): Promise<Statement> {
    const last = this.#last.load();
    const entries: number[] = [];
    for (let link = last; link; link = link.before)
      entries.push(link.amount);
    return { balance: last?.balance ?? 0, entries: entries.reverse() };
  }
}
