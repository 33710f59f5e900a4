import { WaitGroup } from "go/sync";

export async function main() {
  const stats = { seen: [0] };
  const wg = new WaitGroup();
  wg.go(() => stats.seen.push(1));
  console.log(stats);
  await wg.wait();
}
