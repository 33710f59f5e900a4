import { chan, go } from "go";
import type { Printer, Scanner } from "./devices";

export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  const codes = chan<string>(6);
  async function feed(scanner: Scanner) {
    while (true) {
      const code = await scanner.scan();
      if (code === undefined) break;
      await codes.send(code);
    }
  }
  for (const scanner of scanners) go(() => feed(scanner));
  for await (const code of codes) await printer.print(code);
}
