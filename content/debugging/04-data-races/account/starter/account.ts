export interface Statement {
  balance: number;
  /** Oldest first. A withdrawal is negative. */
  entries: number[];
}

/** Amounts are whole pence, above zero. */
export class Account {
  #balance = 0;
  #entries: number[] = [];

  async deposit(amount: number): Promise<void> {
    this.#balance += amount;
    this.#entries.push(amount);
  }

  /** Says whether there was enough. If not, nothing changes. */
  async withdraw(amount: number): Promise<boolean> {
    if (this.#balance < amount) return false;
    this.#balance -= amount;
    this.#entries.push(-amount);
    return true;
  }

  async statement(): Promise<Statement> {
    return { balance: this.#balance, entries: this.#entries };
  }
}
