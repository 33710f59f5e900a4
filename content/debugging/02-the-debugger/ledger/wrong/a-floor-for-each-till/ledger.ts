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
  readonly #tills = new Map<
    number,
    { floor: number; recent: Set<number> }
  >();

  /** A till that hears no reply sends its entry again. */
  post(entry: Entry): void {
    let till = this.#tills.get(entry.till);
    if (!till)
      this.#tills.set(
        entry.till,
        (till = { floor: -1, recent: new Set() }),
      );
    if (entry.receipt <= till.floor || till.recent.has(entry.receipt))
      return;
    till.recent.add(entry.receipt);
    if (till.recent.size > 1000) {
      const [oldest] = till.recent;
      till.recent.delete(oldest);
      till.floor = Math.max(till.floor, oldest);
    }
    this.balance += penceOf(entry);
  }
}
