import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const wg = new WaitGroup();
  for (const name of "abc")
    wg.go(async () => {
      await sleep(10);
      console.log(name);
    });
  await wg.wait();
}
