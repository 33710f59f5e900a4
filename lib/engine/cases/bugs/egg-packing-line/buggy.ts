import { chan, select } from "go";
import { Atomic } from "go/atomic";
import { gosched } from "go/runtime";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const eggs = chan<number>(8);
  const boxes = chan<number[]>(4);
  const stop = chan<void>();
  const shipped = new Atomic(0);
  const packer = new WaitGroup();
  const loaders = new WaitGroup();
  const hens = new WaitGroup();

  packer.go(async () => {
    let box: number[] = [];
    for await (const grams of eggs) {
      box.push(grams);
      if (box.length < 6) continue;
      await boxes.send(box);
      box = [];
    }
    if (box.length > 0) await boxes.send(box);
  });
  for (let i = 0; i < 3; i++) {
    loaders.go(async () => {
      for (;;) {
        const next = await select({ box: boxes, stop });
        if (next.case === "box") shipped.add(next.value!.length);
        else if (boxes.length === 0) return;
      }
    });
  }
  for (let hen = 0; hen < 4; hen++) {
    hens.go(async () => {
      for (let day = 0; day < 4; day++) {
        await sleep(1000 + hen);
        await eggs.send(55 + hen + day);
      }
    });
  }

  await hens.wait();
  eggs.close();
  while (eggs.length > 0 || boxes.length > 0) await gosched();
  stop.close();
  await loaders.wait();
  if (shipped.load() !== 16) throw new Error(`${shipped.load()} of 16 eggs were shipped`);
}
