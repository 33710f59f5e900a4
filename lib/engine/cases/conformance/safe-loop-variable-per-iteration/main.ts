import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";

// Each turn of the loop has its own i, so the increment does not touch what a task reads.
export async function main() {
  const sum = new Atomic(0);
  const wg = new WaitGroup();
  for (let i = 0; i < 3; i++) {
    let local = i;
    wg.go(async () => {
      local += i;
      sum.add(local);
    });
  }
  for (let name of ["a", "b"])
    wg.go(() => {
      name += "!";
    });
  await wg.wait();
  console.log(sum.load());
}
