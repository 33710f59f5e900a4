import { go } from "go";
import { WaitGroup } from "go/sync";

export async function main() {
  const wg = new WaitGroup();
  let result = 0;
  wg.add(1);
  go(() => {
    wg.done();
    result = 1;
  });
  await wg.wait();
  console.log(result);
}
