import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const box = { n: 0 };
  let resolve!: () => void;
  const ready = new Promise<void>((r) => (resolve = r));
  const wg = new WaitGroup();
  wg.go(async () => {
    await ready;
    console.log(box.n);
  });
  wg.go(async () => {
    await sleep(5);
    await Promise.all([ready]).then(() => console.log(box.n));
  });
  wg.go(() => {
    box.n = 7;
    resolve();
  });
  await wg.wait();
}
