import { chan, go, type SendChan } from "go";
import type { Printer, Scanner } from "./devices";

async function feed(scanner: Scanner, codes: SendChan<string>) {
  while (true) {
    const code = await scanner.scan();
    if (code === undefined) break;
    await codes.send(code);
  }
  codes.close();
}

/** Prints a label for every parcel of the shift. */
export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  const codes = chan<string>();
  for (const scanner of scanners) go(() => feed(scanner, codes));
  for await (const code of codes) await printer.print(code);
}
