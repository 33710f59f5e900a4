import { Mutex } from "go/sync";
import type { Account, Clear } from "./bank";

const door = new Mutex();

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
  await door.lock();
  await first.mutex.lock();
  await second.mutex.lock();
  door.unlock();
  try {
    if (from.balance < amount) return false;
    await clear(amount);
    from.balance -= amount;
    to.balance += amount;
    return true;
  } finally {
    second.mutex.unlock();
    first.mutex.unlock();
  }
}
