import * as os from "go/os";
import type { T } from "go/testing";
import { Stockroom, settings } from "./stockroom";

let room: Stockroom | undefined;

/** Gives the test a stockroom that holds `stock`. */
export async function newStockroom(
  t: T,
  stock: Record<string, number>,
): Promise<Stockroom> {
  await os.mkdirAll("/tmp/stock");
  room ??= await Stockroom.open("/tmp/stock");
  for (const [part, n] of Object.entries(stock)) room.add(part, n);
  return room;
}

/** Changes the most that may be taken at once, for this test. */
export function setTakeLimit(t: T, limit: number): void {
  settings.takeLimit = limit;
}
