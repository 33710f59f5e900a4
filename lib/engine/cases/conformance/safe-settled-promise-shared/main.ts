import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

const ready = Promise.resolve({ port: 80 });

export async function main() {
  const wg = new WaitGroup();
  const tail = sleep(5).then(() => ({ port: 81 }));
  for (let i = 0; i < 2; i++)
    wg.go(async () => {
      console.log((await ready).port + (await tail).port);
    });
  await wg.wait();
}
