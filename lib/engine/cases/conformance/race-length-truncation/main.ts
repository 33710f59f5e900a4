import { WaitGroup } from "go/sync";

export async function main() {
  const batch = [1, 2];
  const wg = new WaitGroup();
  wg.go(() => {
    batch.length = 0;
  });
  console.log(batch.length);
  await wg.wait();
}
