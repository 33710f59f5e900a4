import { WaitGroup } from "go/sync";

export async function main() {
  const stock = new Map([["tea", 1]]);
  const wg = new WaitGroup();
  wg.go(() => stock.clear());
  console.log(Object.fromEntries(stock));
  await wg.wait();
}
