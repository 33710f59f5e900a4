import { WaitGroup } from "go/sync";

export async function main() {
  const index: Record<string, number> = {};
  const wg = new WaitGroup();
  wg.go(() => (index.word = 1));
  for (const key in index) console.log(key);
  await wg.wait();
}
