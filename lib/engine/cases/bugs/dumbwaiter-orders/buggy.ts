import { Atomic } from "go/atomic";
import { Mutex, WaitGroup } from "go/sync";

const ROUNDS = 7;

export async function main() {
  const mu = new Mutex();
  const shelves = Array.from({ length: 10 }, () => new Atomic(-1));
  const loaded = new Atomic(0);
  const unloaded = new Atomic(0);
  const upstairs = new Atomic(false);
  const staff = new WaitGroup();

  staff.go(async () => {
    for (let round = 0; round < ROUNDS; round++) {
      await mu.lock();
      if (!upstairs.load()) {
        const at = loaded.add(1) - 1;
        shelves[at % shelves.length].store(round);
        upstairs.store(true);
      }
      mu.unlock();
    }
  });
  staff.go(async () => {
    for (let round = 0; round < ROUNDS; round++) {
      await mu.lock();
      if (upstairs.load()) {
        const at = unloaded.add(1) - 1;
        const order = shelves[at % shelves.length].load();
        if (order !== round) throw new Error(`table ${round} got order ${order}`);
        upstairs.store(false);
      }
      mu.unlock();
    }
  });
  await staff.wait();
}
