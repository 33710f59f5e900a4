import { Mutex } from "go/sync";

export class Account {
  /** Guards `balance`. */
  readonly mutex = new Mutex();
  /** No two accounts have the same number. */
  readonly number: number;
  balance: number;

  constructor(number: number, balance: number) {
    this.number = number;
    this.balance = balance;
  }
}

/** Registers a payment with the clearing house. It takes a while. */
export type Clear = (amount: number) => Promise<void>;

/** The money in all these accounts, at one instant. */
export async function audit(accounts: Account[]): Promise<number> {
  const sorted = [...accounts].sort((a, b) => a.number - b.number);
  for (const { mutex } of sorted) await mutex.lock();
  const total = sorted.reduce((sum, each) => sum + each.balance, 0);
  for (const { mutex } of sorted) mutex.unlock();
  return total;
}
