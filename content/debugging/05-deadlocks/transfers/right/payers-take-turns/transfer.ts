import { Mutex } from "go/sync";
import type { Account, Clear } from "./bank";

// Payments out of one account take turns, so money that has been seen
// there stays there, and no account is locked during `clear`.
const turns = new Map<Account, Mutex>();
const turnsMutex = new Mutex();

async function turnOf(account: Account): Promise<Mutex> {
  await turnsMutex.lock();
  const turn = turns.get(account) ?? new Mutex();
  turns.set(account, turn);
  turnsMutex.unlock();
  return turn;
}

export async function transfer(
  from: Account,
  to: Account,
  amount: number,
  clear: Clear,
): Promise<boolean> {
  if (from === to) return false;
  const turn = await turnOf(from);
  await turn.lock();
  try {
    await from.mutex.lock();
    const enough = from.balance >= amount;
    from.mutex.unlock();
    if (!enough) return false;
    await clear(amount);
    const both = [from, to].sort((a, b) => a.number - b.number);
    for (const { mutex } of both) await mutex.lock();
    from.balance -= amount;
    to.balance += amount;
    for (const { mutex } of both) mutex.unlock();
    return true;
  } finally {
    turn.unlock();
  }
}
