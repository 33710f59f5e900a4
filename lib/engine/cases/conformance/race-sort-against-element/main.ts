import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const scores = [3, 1, 2];
  const wg = new WaitGroup();
  wg.go(() => scores.sort());
  await sleep(5);
  console.log(scores[0]);
  await wg.wait();
}
