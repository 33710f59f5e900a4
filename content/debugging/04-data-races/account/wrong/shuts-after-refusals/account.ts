import { Mutex } from "go/sync";

export interface Statement {
  balance: number;
  /** Oldest first. A withdrawal is negative. */
  entries: number[];
}

/** Amounts are whole pence, above zero. */
export class Account {
  /** Guards both fields, so that they always agree. */
  readonly #mutex = new Mutex();
  #balance = 0;
  #refusals = 0;
  #entries: number[] = [];

  async deposit(amount: number): Promise<void> {
    await this.#mutex.lock();
    this.#balance += amount;
    this.#entries.push(amount);
    this.#mutex.unlock();
  }

  /** Says whether there was enough. If not, nothing changes. */
  async withdraw(amount: number): Promise<boolean> {
    // One hold covers the check and the change that relies on it.
    await this.#mutex.lock();
    try {
      if (this.#refusals >= 10) return false;
      if (this.#balance < amount) {
        this.#refusals++;
        return false;
      }
      this.#refusals = 0;
      this.#balance -= amount;
      this.#entries.push(-amount);
      return true;
    } finally {
      this.#mutex.unlock();
    }
  }

  async statement(): Promise<Statement> {
    await this.#mutex.lock();
    try {
      // A copy, because the caller reads it without the lock.
      return { balance: this.#balance, entries: [...this.#entries] };
    } finally {
      this.#mutex.unlock();
    }
  }
}
