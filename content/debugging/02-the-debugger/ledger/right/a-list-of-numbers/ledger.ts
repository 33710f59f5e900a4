export interface Entry {
  till: number;
  receipt: number;
  kind: "sale" | "refund";
  amount: string;
}

export class Ledger {
  balance = 0;
  readonly #seen: number[] = [];

  post({ till, receipt, kind, amount }: Entry): void {
    const key = till * 1_000_000 + receipt;
    if (this.#seen.includes(key)) return;
    this.#seen.push(key);
    const pence = Number(amount.replace(".", ""));
    this.balance += kind === "sale" ? pence : -pence;
  }
}
