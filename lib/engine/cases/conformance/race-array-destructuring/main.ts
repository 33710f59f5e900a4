import { WaitGroup } from "go/sync";

export async function main() {
  const pair = [1, 2];
  const wg = new WaitGroup();
  wg.go(() => pair.reverse());
  const [first] = pair;
  console.log(first);
  await wg.wait();
}
