import * as os from "go/os";
import type { T } from "go/testing";
import { Stockroom, settings } from "./stockroom";

/** Gives the test a stockroom that holds `stock`. */
export async function newStockroom(
  t: T,
  stock: Record<string, number>,
): Promise<Stockroom> {
  const dir = await os.mkdirTemp();
  t.cleanup(() => os.removeAll(dir));
  const room = await Stockroom.open(dir);
  // Added last, so it runs first: closing needs the directory.
  t.cleanup(() => room.close());
  // This can throw, so both cleanups are in place before it.
  for (const [part, n] of Object.entries(stock)) room.add(part, n);
  return room;
}

/** Changes the most that may be taken at once, for this test. */
export function setTakeLimit(t: T, limit: number): void {
  // A parent test may have changed it too: put back what was found.
  const before = settings.takeLimit;
  t.cleanup(() => (settings.takeLimit = before));
  settings.takeLimit = Math.floor(limit);
}
