// Programs for the playground, one for each way that a run can end.

export const HELLO = `export function main() { console.log("hello", 6 * 7); }`;

export const ENDLESS = `export function main() { for (;;) {} }`;

export const LOCK_ORDER = `import { Mutex, WaitGroup } from "go/sync";

async function transfer(from: Mutex, to: Mutex) {
  await from.lock();
  await to.lock();
  to.unlock();
  from.unlock();
}

export async function main() {
  const checking = new Mutex();
  const savings = new Mutex();
  const tasks = new WaitGroup();
  tasks.go(() => transfer(checking, savings));
  tasks.go(() => transfer(savings, checking));
  await tasks.wait();
}
`;

/** Right, and with more schedules than anyone would wait for. */
export const BUSY = `import { Mutex, WaitGroup } from "go/sync";

export async function main() {
  const lock = new Mutex();
  const tasks = new WaitGroup();
  for (let i = 0; i < 8; i++) {
    tasks.go(async () => {
      for (let turn = 0; turn < 50; turn++) {
        await lock.lock();
        lock.unlock();
      }
    });
  }
  await tasks.wait();
}
`;
