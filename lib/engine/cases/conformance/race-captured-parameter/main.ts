import { WaitGroup } from "go/sync";

async function countDown(left: number) {
  const wg = new WaitGroup();
  wg.go(() => left--);
  console.log(left);
  await wg.wait();
}

export async function main() {
  await countDown(3);
}
