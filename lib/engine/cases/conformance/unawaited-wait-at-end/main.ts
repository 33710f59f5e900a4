import { WaitGroup } from "go/sync";

export async function main() {
  const wg = new WaitGroup();
  let total = 0;
  wg.go(() => total++);
  wg.wait();
  console.log(total);
}
