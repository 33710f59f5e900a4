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
  // Without a separator, till 3's receipt 1999 and till 31's
  // receipt 999 would both be "31999".
  return [till, receipt].join("/");
}

export class Ledger {
  /** In pence. */
  balance = 0;
  readonly #seen = new Set<string>();

  /** A till that hears no reply sends its entry again. */
  post(entry: Entry): void {
    const key = keyOf(entry);
    if (this.#seen.has(key)) return;
    if (this.#seen.size === 1000) this.#seen.clear();
    this.#seen.add(key);
    this.balance += penceOf(entry);
  }
}
