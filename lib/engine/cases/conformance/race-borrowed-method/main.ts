import { WaitGroup } from "go/sync";

export async function main() {
  const all: number[] = [];
  const wg = new WaitGroup();
  wg.go(() => Array.prototype.push.apply(all, [1, 2]));
  console.log(Math.max(...all));
  await wg.wait();
}
