import { Once, WaitGroup } from "go/sync";
import { now, since, sleep } from "go/time";

export async function main() {
  const once = new Once();
  let table: number[] = [];
  const wg = new WaitGroup();
  for (let i = 0; i < 3; i++)
    wg.go(async () => {
      await once.do(async () => {
        await sleep(10);
        table = [1];
        table.push(2);
      });
      console.log(table.length, since(start));
    });
  await wg.wait();
}

const start = now();
