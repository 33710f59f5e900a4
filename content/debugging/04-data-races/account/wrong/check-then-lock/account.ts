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
  #entries: number[] = [];

  async deposit(amount: number): Promise<void> {
    await this.#mutex.lock();
    this.#balance += amount;
    this.#entries.push(amount);
    this.#mutex.unlock();
  }

  /** Says whether there was enough. If not, nothing changes. */
  async withdraw(amount: number): Promise<boolean> {
    if ((await this.statement()).balance < amount) return false;
    await this.#mutex.lock();
    this.#balance -= amount;
    this.#entries.push(-amount);
    this.#mutex.unlock();
    return true;
  }

  async statement(): Promise<Statement> {
    await this.#mutex.lock();
    try {
      return { balance: this.#balance, entries: [...this.#entries] };
    } finally {
      this.#mutex.unlock();
    }
  }
}
