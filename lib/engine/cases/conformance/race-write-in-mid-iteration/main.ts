import { WaitGroup } from "go/sync";

export async function main() {
  const stock = new Set([1, 2]);
  const wg = new WaitGroup();
  for (const n of stock) {
    if (n === 1) wg.go(() => stock.delete(2));
  }
  await wg.wait();
}
