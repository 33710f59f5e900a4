import { chan } from "go";
import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const slots = chan(2);
  let n = 0;
  const wg = new WaitGroup();
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      await sleep(i);
      await slots.send();
      n++;
      await slots.recv();
    });
  await wg.wait();
}
