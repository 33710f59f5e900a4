import { WaitGroup } from "go/sync";

export async function main() {
  const extra = [1];
  const wg = new WaitGroup();
  wg.go(() => extra.push(2));
  console.log([0].concat(extra).length);
  await wg.wait();
}
