import { chan, go } from "go";
import type { Printer, Scanner } from "./devices";

/** Prints a label for every parcel of the shift. */
export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  const codes = chan<string | null>(5);
  for (const scanner of scanners) {
    go(async () => {
      while (true) {
        const code = await scanner.scan();
        await codes.send(code ?? null);
        if (code === undefined) return;
      }
    });
  }
  let working = scanners.length;
  while (working > 0) {
    const code = await codes.recv();
    if (code === null) working--;
    else await printer.print(code!);
  }
}
