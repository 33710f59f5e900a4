import { chan, go } from "go";

// The store happens after the await, which is what orders it.
export async function main() {
  const ch = chan<number>();
  const box = { n: 0, list: [0] };
  let plain = 0;
  go(async () => {
    box.n = 1;
    await ch.send(2);
    plain = 1;
    await ch.send(3);
    box.list.push(1);
    await ch.send(4);
  });
  box.n = (await ch.recv())!;
  plain = (await ch.recv())!;
  box.list.push((await ch.recv())!);
  console.log(box.n, plain, box.list.join());
}
