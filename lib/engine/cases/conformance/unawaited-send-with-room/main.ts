import { chan } from "go";

export async function main() {
  const ch = chan<number>(1);
  ch.send(1);
  console.log(await ch.recv());
}
