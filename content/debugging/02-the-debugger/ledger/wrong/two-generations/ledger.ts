export interface Entry {
  till: number;
  /** Each till numbers its own receipts. */
  receipt: number;
  kind: "sale" | "refund";
  /** Pounds and pence, such as "12.05". */
  amount: string;
}

function penceOf({ kind, amount }: Entry): number {
  const pence = Math.round(Number(amount) * 100);
  return kind === "refund" ? -pence : pence;
}

function keyOf({ till, receipt }: Entry): string {
  return [till, receipt].join("/");
}

export class Ledger {
  /** In pence. */
  balance = 0;
  #seen = new Set<string>();
  #older = new Set<string>();

  /** A till that hears no reply sends its entry again. */
  post(entry: Entry): void {
    const key = keyOf(entry);
    if (this.#seen.has(key) || this.#older.has(key)) return;
    if (this.#seen.size >= 5000) {
      this.#older = this.#seen;
      this.#seen = new Set();
    }
    this.#seen.add(key);
    this.balance += penceOf(entry);
  }
}
