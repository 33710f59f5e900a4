import { Mutex } from "go/sync";
import type { Account, Clear } from "./bank";

const table = Array.from({ length: 256 }, () => new Mutex());

/** Moves `amount` between two accounts, and says whether it did. */
export async function transfer(
  from: Account,
  to: Account,
  amount: number,
  clear: Clear,
): Promise<boolean> {
  // One account has one mutex, which cannot be taken twice.
  if (from === to) return false;

  // Lowest number first, as in `audit`, whichever way the money goes.
  const [first, second] =
    from.number < to.number ? [from, to] : [to, from];
  const guard = table[first.number % table.length];
  await guard.lock();
  await first.mutex.lock();
  await second.mutex.lock();
  try {
    if (from.balance < amount) return false;
    await clear(amount);
    from.balance -= amount;
    to.balance += amount;
    return true;
  } finally {
    second.mutex.unlock();
    first.mutex.unlock();
    guard.unlock();
  }
}
