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
  readonly #seen = new Map<number, Set<number>>();

  /** A till that hears no reply sends its entry again. */
  post(entry: Entry): void {
    const receipts = this.#seen.get(entry.till) ?? new Set<number>();
    if (receipts.has(entry.receipt)) return;
    this.#seen.set(entry.till, receipts.add(entry.receipt));
    this.balance += penceOf(entry);
  }
}
