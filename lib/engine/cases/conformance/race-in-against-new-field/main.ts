import { WaitGroup } from "go/sync";

export async function main() {
  const index: Record<string, number> = {};
  const wg = new WaitGroup();
  wg.go(() => (index.word = 1));
  console.log("word" in index);
  await wg.wait();
}
