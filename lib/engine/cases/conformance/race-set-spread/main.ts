import { WaitGroup } from "go/sync";

export async function main() {
  const online = new Set<string>();
  const wg = new WaitGroup();
  wg.go(() => online.add("ada"));
  console.log([...online].length);
  await wg.wait();
}
