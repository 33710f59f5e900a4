import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const wg = new WaitGroup();
  wg.go(async () => {
    await Promise.race([sleep(1), sleep(9e9)]);
  });
  await wg.wait();
  console.log("done");
}
