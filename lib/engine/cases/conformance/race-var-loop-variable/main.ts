import { WaitGroup } from "go/sync";

export async function main() {
  const wg = new WaitGroup();
  for (var i = 0; i < 2; i++) {
    wg.go(() => console.log(i));
  }
  await wg.wait();
}
