import { chan, go, type SendChan } from "go";
import { WaitGroup } from "go/sync";
import type { Printer, Scanner } from "./devices";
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
  go(async () => {
    await feeders.wait();
    codes.close();
  });
  const { print } = printer;
  for await (const code of codes) await print(code);
}
