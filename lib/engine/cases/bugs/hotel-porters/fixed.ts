import { chan, select } from "go";
import { Atomic } from "go/atomic";
import { background, withCancel } from "go/context";
import { WaitGroup } from "go/sync";
import { sleep, Ticker } from "go/time";

export async function main() {
  const [shift, endShift] = withCancel(background());
  const calls = chan<number | "go home">(8);
  const idle = new Atomic(0);
  const onDuty = new Atomic(4);
  const carried = new Atomic(0);
  const bags = new WaitGroup();
  const porters = new WaitGroup();
  const manager = new WaitGroup();

  for (let i = 0; i < 4; i++) {
    porters.go(async () => {
      idle.add(1);
      for await (const floor of calls) {
        idle.add(-1);
        if (floor === "go home") return;
        await sleep(floor * 10);
        carried.add(1);
        idle.add(1);
        bags.done();
      }
    });
  }
  manager.go(async () => {
    const round = new Ticker(100);
    while ((await select({ round: round.c, over: shift.done() })).case === "round") {
      if (shift.err() || idle.load() === 0 || onDuty.load() === 1) continue;
      onDuty.add(-1);
      await calls.send("go home");
    }
    round.stop();
  });

  for (const coach of [
    [3, 1, 4, 2, 2],
    [5, 2, 1],
    [2, 6],
  ]) {
    bags.add(coach.length);
    for (const floor of coach) await calls.send(floor);
    await sleep(70);
  }
  await bags.wait();
  await sleep(90);
  endShift();
  await manager.wait();
  calls.close();
  await porters.wait();
  console.log(`${carried.load()} bags`);
}
