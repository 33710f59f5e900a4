import { chan } from "go";

export async function main() {
  const ch = chan<number>(3);
  for (const n of [1, 2, 3]) await ch.send(n);
  for await (const n of ch) if (n === 1) break;
  await ch.send(4);
  console.log(await ch.recv(), ch.length);
}
