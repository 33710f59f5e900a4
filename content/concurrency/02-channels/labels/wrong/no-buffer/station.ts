import { chan, go } from "go";
import { WaitGroup } from "go/sync";
import type { Printer, Scanner } from "./devices";

export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  const codes = chan<string>();
  async function feed(scanner: Scanner) {
    while (true) {
      const code = await scanner.scan();
      if (code === undefined) break;
      await codes.send(code);
    }
  }
  const feeders = new WaitGroup();
  for (const scanner of scanners) feeders.go(() => feed(scanner));
  go(async () => {
    await feeders.wait();
    codes.close();
  });
  for await (const code of codes) await printer.print(code);
}
