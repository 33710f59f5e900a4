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

export class Ledger {
  /** In pence. */
  balance = 0;
  readonly #highest = new Map<number, number>();

  /** A till that hears no reply sends its entry again. */
  post(entry: Entry): void {
    if (entry.receipt <= (this.#highest.get(entry.till) ?? -1)) return;
    this.#highest.set(entry.till, entry.receipt);
    this.balance += penceOf(entry);
  }
}
