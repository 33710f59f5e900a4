import { chan } from "go";
import { Once } from "go/sync";

export interface Statement {
  balance: number;
  /** Oldest first. A withdrawal is negative. */
  entries: number[];
}

/** Amounts are whole pence, above zero. */
export class Account {
  // Whoever has received the ledger owns it, until it is sent back.
  readonly #ledger = chan<Statement>(1);
  readonly #opened = new Once();

  async #borrow(): Promise<Statement> {
    await this.#opened.do(() =>
      this.#ledger.send({ balance: 0, entries: [] }),
    );
    return (await this.#ledger.recv())!;
  }

  async #post(change: number): Promise<boolean> {
    const ledger = await this.#borrow();
    const isCovered = ledger.balance + change >= 0;
    if (isCovered) {
      ledger.balance += change;
      ledger.entries.push(change);
    }
    await this.#ledger.send(ledger);
    return isCovered;
  }

  async deposit(amount: number): Promise<void> {
    await this.#post(amount);
  }

  withdraw(amount: number): Promise<boolean> {
    return this.#post(-amount);
  }

  async statement(): Promise<Statement> {
    const ledger = await this.#borrow();
    const copy = {
      balance: ledger.balance,
      entries: [...ledger.entries],
    };
    await this.#ledger.send(ledger);
    return copy;
  }
}
