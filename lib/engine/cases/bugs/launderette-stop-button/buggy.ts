import { chan, go, select } from "go";
import { Atomic } from "go/atomic";
import { background, withCancel, type Context } from "go/context";
import { Mutex, WaitGroup } from "go/sync";
import { sleep } from "go/time";

type Machine = { running: Atomic<boolean>; stopped: Atomic<boolean> };
const machines = chan<Machine>(2);

async function wash(ctx: Context, minutes: number): Promise<boolean> {
  const machine = (await machines.recv())!;
  const finished = chan<void>();
  machine.stopped.store(false);
  machine.running.store(true);
  go(async () => {
    const first = await select({ finished, cancelled: ctx.done() });
    if (first.case === "cancelled" && machine.running.load()) machine.stopped.store(true);
  });
  if (minutes > 0) await sleep(minutes);
  const clean = !machine.stopped.load();
  machine.running.store(false);
  finished.close();
  await machines.send(machine);
  return clean;
}

export async function main() {
  for (let i = 0; i < 2; i++) {
    await machines.send({ running: new Atomic(false), stopped: new Atomic(false) });
  }
  const tillMu = new Mutex();
  let coins = 0;
  const customers = new WaitGroup();
  const loads = [
    [30, 20],
    [45, 25],
    [20, 35],
    [40, 0, 15],
  ];
  for (const bag of loads) {
    customers.go(async () => {
      for (const minutes of bag) {
        await tillMu.lock();
        coins += 2;
        tillMu.unlock();
        const [ctx, cancel] = withCancel(background());
        const clean = await wash(ctx, minutes);
        cancel();
        if (!clean) throw new Error("a wash was stopped that nobody had cancelled");
      }
    });
  }
  await customers.wait();
  console.log(`${coins} coins`);
}
