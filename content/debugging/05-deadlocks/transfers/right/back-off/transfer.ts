import { sleep } from "go/time";
import type { Account, Clear } from "./bank";

/** Moves `amount` between two accounts, and says whether it did. */
export async function transfer(
  from: Account,
  to: Account,
  amount: number,
  clear: Clear,
): Promise<boolean> {
  if (from === to) return false;
  // Never waits for one lock while it holds the other.
  let [wanted, other] = [from, to];
  while (true) {
    await wanted.mutex.lock();
    if (other.mutex.tryLock()) break;
    wanted.mutex.unlock();
    await sleep(1 + Math.random());
    [wanted, other] = [other, wanted];
  }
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
