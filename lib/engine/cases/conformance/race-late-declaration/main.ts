import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const wg = new WaitGroup();
  wg.go(async () => {
    await sleep(5);
    console.log(limit);
  });
  let limit = 3;
  await wg.wait();
}
