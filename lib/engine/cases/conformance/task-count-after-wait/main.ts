import { go } from "go";
import { numGoroutine } from "go/runtime";
import { WaitGroup } from "go/sync";

// A task that has called done may not have ended yet.
export async function main() {
  const wg = new WaitGroup();
  wg.add(1);
  go(async () => {
    wg.done();
    await null;
  });
  await wg.wait();
  console.log(numGoroutine());
}
