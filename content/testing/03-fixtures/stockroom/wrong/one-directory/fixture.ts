import * as os from "go/os";
import type { T } from "go/testing";
import { Stockroom, settings } from "./stockroom";

/** Gives the test a stockroom that holds `stock`. */
export async function newStockroom(
  t: T,
  stock: Record<string, number>,
): Promise<Stockroom> {
  const dir = "/tmp/stock";
  await os.mkdirAll(dir);
  t.cleanup(() => os.removeAll(dir));
  const room = await Stockroom.open(dir);
  t.cleanup(() => room.close());
  for (const [part, n] of Object.entries(stock)) room.add(part, n);
  return room;
}

/** Changes the most that may be taken at once, for this test. */
export function setTakeLimit(t: T, limit: number): void {
  const before = settings.takeLimit;
  t.cleanup(() => (settings.takeLimit = before));
  settings.takeLimit = limit;
}
