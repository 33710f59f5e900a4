import { chan, go } from "go";
import { WaitGroup } from "go/sync";
import type { Printer, Scanner } from "./devices";

export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  const codes = chan<string>(5);
  const feeders = new WaitGroup();
  for (const scanner of scanners) {
    feeders.go(async () => {
      while (true) {
        const code = await scanner.scan();
        if (code === undefined) break;
        await codes.send(code);
      }
    });
  }
  go(async () => {
    await feeders.wait();
    codes.close();
  });
  for await (const first of codes) {
    const tray = [first];
    while (tray.length < 5 && codes.length > 0)
      tray.push((await codes.recv())!);
    for (const code of tray) await printer.print(code);
  }
}
