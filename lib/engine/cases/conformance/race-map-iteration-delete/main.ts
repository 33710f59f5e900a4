import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const stock = new Map([["tea", 1]]);
  const wg = new WaitGroup();
  wg.go(async () => {
    await sleep(5);
    stock.delete("tea");
  });
  for (const [name] of stock) console.log(name);
  await wg.wait();
}
