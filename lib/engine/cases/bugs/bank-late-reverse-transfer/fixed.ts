import { Mutex, WaitGroup } from "go/sync";

class Account {
  readonly mu = new Mutex();
  balance = 1000;
  constructor(readonly id: number) {}
}

async function transfer(from: Account, to: Account, amount: number) {
  const [first, second] = from.id < to.id ? [from, to] : [to, from];
  await first.mu.lock();
  await second.mu.lock();
  from.balance -= amount;
  to.balance += amount;
  second.mu.unlock();
  first.mu.unlock();
}

// Three branches bank their takings, and each settles once with its neighbour.
export async function main() {
  const branches = [0, 1, 2].map((id) => new Account(id));
  const wg = new WaitGroup();
  for (const branch of branches)
    wg.go(async () => {
      const till = new Account(10 + branch.id);
      for (let sale = 0; sale < 12; sale++) {
        await transfer(till, branch, 1);
        if (sale === 6 + 2 * branch.id) await transfer(branch, branches[(branch.id + 1) % 3], 5);
      }
    });
  await wg.wait();
  console.log(branches.map((branch) => branch.balance).join());
}
