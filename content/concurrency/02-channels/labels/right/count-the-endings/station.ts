import { chan, go } from "go";
import type { Printer, Scanner } from "./devices";

/** Prints a label for every parcel of the shift. */
export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  // Never closed: each scanner sends `undefined` when it has finished.
  // Two of those can be in the buffer with five parcels behind them.
  const codes = chan<string | undefined>(7);
  for (const scanner of scanners) {
    go(async () => {
      while (true) {
        const code = await scanner.scan();
        await codes.send(code);
        if (code === undefined) return;
      }
    });
  }
  let working = scanners.length;
  while (working > 0) {
    const code = await codes.recv();
    if (code === undefined) working--;
    else await printer.print(code);
  }
}
