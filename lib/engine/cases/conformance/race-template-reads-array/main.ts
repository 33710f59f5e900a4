import { WaitGroup } from "go/sync";

export async function main() {
  const path = ["a"];
  const wg = new WaitGroup();
  wg.go(() => path.unshift("b"));
  console.log(`at ${path}`);
  await wg.wait();
}
