import * as os from "go/os";
import type { T } from "go/testing";
import { Stockroom, settings } from "./stockroom";

/** Gives the test a stockroom that holds `stock`. */
export async function newStockroom(
  t: T,
  stock: Record<string, number>,
): Promise<Stockroom> {
  const dir = await os.mkdirTemp();
  const room = await Stockroom.open(dir);
  for (const [part, n] of Object.entries(stock)) room.add(part, n);
  t.cleanup(() => os.removeAll(dir));
  t.cleanup(() => room.close());
  return room;
}

/** Changes the most that may be taken at once, for this test. */
export function setTakeLimit(t: T, limit: number): void {
  const before = settings.takeLimit;
  t.cleanup(() => (settings.takeLimit = before));
  settings.takeLimit = limit;
}
