import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

const n = new Atomic(0);
async function* bump() {
  const before = n.load();
  n.store(before + 1);
  yield;
}

export async function main() {
  const wg = new WaitGroup();
  wg.go(async () => {
    for await (const _ of bump());
  });
  wg.go(() =>
    Promise.all(
      [10].map(async (step) => {
        const before = n.load();
        n.store(before + step);
      }),
    ),
  );
  await wg.wait();
  console.log(n.load());
}
