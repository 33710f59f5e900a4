import type { Account, Clear } from "./bank";

/** Moves `amount` between two accounts, and says whether it did. */
export async function transfer(
  from: Account,
  to: Account,
  amount: number,
  clear: Clear,
): Promise<boolean> {
  if (from === to) return false;
  await from.mutex.lock();
  const enough = from.balance >= amount;
  if (enough) from.balance -= amount;
  from.mutex.unlock();
  if (!enough) return false;
  await clear(amount);
  await to.mutex.lock();
  to.balance += amount;
  to.mutex.unlock();
  return true;
}
