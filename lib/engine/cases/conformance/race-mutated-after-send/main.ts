import { chan } from "go";
import { WaitGroup } from "go/sync";

export async function main() {
  const ch = chan<{ n: number }>();
  const wg = new WaitGroup();
  wg.go(async () => {
    const report = { n: 0 };
    await ch.send(report);
    report.n = 1;
  });
  console.log((await ch.recv())!.n);
  await wg.wait();
}
