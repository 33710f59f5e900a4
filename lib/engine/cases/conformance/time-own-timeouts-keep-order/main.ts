import { WaitGroup } from "go/sync";
import { sleep } from "go/time";

export async function main() {
  const wg = new WaitGroup();
  wg.go(
    () =>
      new Promise<void>((resolve) => {
        setTimeout(() => console.log("a1"), 10);
        setTimeout(() => {
          console.log("a2");
          resolve();
        }, 10);
      }),
  );
  wg.go(async () => {
    await sleep(10);
    console.log("b");
  });
  await wg.wait();
}
