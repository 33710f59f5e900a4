import { chan, go, type SendChan } from "go";
import { WaitGroup } from "go/sync";
import type { Printer, Scanner } from "./devices";

// With one parcel at the printer and one held by each of three
// scanners, at most 10 are without a label.
const BUFFER = 6;

async function feed(scanner: Scanner, codes: SendChan<string>) {
  while (true) {
    const code = await scanner.scan();
    if (code === undefined) break;
    await codes.send(code);
  }
}

/** Prints a label for every parcel of the shift. */
export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  const codes = chan<string>(BUFFER);
  const feeders = new WaitGroup();
  for (const scanner of scanners)
    feeders.go(() => feed(scanner, codes));
  // The wait has its own task, because this one must keep receiving.
  go(async () => {
    await feeders.wait();
    codes.close();
  });
  for await (const code of codes) await printer.print(code);
}
