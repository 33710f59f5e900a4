import type { Account, Clear } from "./bank";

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
  await first.mutex.lock();
  await second.mutex.lock();
  const cleared =
    from.balance < amount
      ? Promise.resolve(false)
      : clear(amount).then(() => true);
  try {
    if (!(await cleared)) return false;
    from.balance -= amount;
    to.balance += amount;
    return true;
  } finally {
    second.mutex.unlock();
    first.mutex.unlock();
  }
}
