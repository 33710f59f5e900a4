import { chan, go } from "go";
import { Atomic } from "go/atomic";
import type { Printer, Scanner } from "./devices";
export async function runShift(
  scanners: Scanner[],
  printer: Printer,
): Promise<void> {
  if (scanners.length === 0) return;
  const codes = chan<string>(6);
  const left = new Atomic(scanners.length);
  for (const s of scanners)
    go(async () => {
      for (;;) {
        const c = await s.scan();
        if (c === undefined) break;
        await codes.send(c);
      }
      left.add(-1);
      if (left.load() === 0) codes.close();
    });
  for await (const code of codes) await printer.print(code);
}
