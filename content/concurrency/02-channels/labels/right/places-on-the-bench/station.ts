import { chan } from "go";
import { Semaphore, WaitGroup } from "go/sync";
import type { Printer, Scanner } from "./devices";

/** Prints a label for every parcel of the shift. */
export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  // A packer takes a place on the bench before scanning.
  const places = new Semaphore(12);
  const codes = chan<string>(12);
  const printing = new WaitGroup();
  printing.go(async () => {
    for await (const code of codes) {
      await printer.print(code);
      places.release();
    }
  });
  await Promise.all(
    scanners.map(async (scanner) => {
      while (true) {
        await places.acquire();
        const code = await scanner.scan();
        if (code === undefined) return;
        await codes.send(code);
      }
    }),
  );
  codes.close();
  await printing.wait();
}
