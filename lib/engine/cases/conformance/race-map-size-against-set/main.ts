import { WaitGroup } from "go/sync";

export async function main() {
  const seen = new Map<string, number>();
  const wg = new WaitGroup();
  wg.go(() => seen.set("a", 1));
  console.log(seen.size);
  await wg.wait();
}
