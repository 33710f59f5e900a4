import { WaitGroup } from "go/sync";

export async function main() {
  const seen = new Set<number>();
  const wg = new WaitGroup();
  wg.go(() => [1, 2].forEach(seen.add, seen));
  console.log(new Set(seen).size);
  await wg.wait();
}
