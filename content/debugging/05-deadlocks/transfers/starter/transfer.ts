import type { Account, Clear } from "./bank";

/** Moves `amount` between two accounts, and says whether it did. */
export async function transfer(
  from: Account,
  to: Account,
  amount: number,
  clear: Clear,
): Promise<boolean> {
  await from.mutex.lock();
  await to.mutex.lock();
  try {
    if (from.balance < amount) return false;
    await clear(amount);
    from.balance -= amount;
    to.balance += amount;
    return true;
  } finally {
    to.mutex.unlock();
    from.mutex.unlock();
  }
}
