import { Atomic } from "go/atomic";

export interface Statement {
  balance: number;
  /** Oldest first. A withdrawal is negative. */
  entries: number[];
}

/** Amounts are whole pence, above zero. */
export class Account {
  readonly #state = new Atomic<Statement>({ balance: 0, entries: [] });

  async #post(change: number): Promise<boolean> {
    while (true) {
      const old = this.#state.load();
      const balance = old.balance + change;
      if (balance < 0) return false;
      const next = { balance, entries: [...old.entries, change] };
      if (this.#state.compareAndSwap(old, next)) return true;
    }
  }

  async deposit(amount: number): Promise<void> {
    await this.#post(amount);
  }

  async withdraw(amount: number): Promise<boolean> {
    return this.#post(-amount);
  }

  async statement(): Promise<Statement> {
    return this.#state.load();
  }
}
