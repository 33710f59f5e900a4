import * as os from "go/os";
import type { T } from "go/testing";
import { Stockroom, settings } from "./stockroom";

/** Only one caller can make a directory, so making it claims it. */
async function claim(): Promise<string> {
  for (let n = 1; ; n++) {
    try {
      await os.mkdir(`/tmp/room-${n}`);
      return `/tmp/room-${n}`;
    } catch {
      // It is taken.
    }
  }
}

/** Gives the test a stockroom that holds `stock`. */
export async function newStockroom(
  t: T,
  stock: Record<string, number>,
): Promise<Stockroom> {
  const dir = await claim();
  const room = await Stockroom.open(dir);
  t.cleanup(() => room.close().then(() => os.removeAll(dir)));
  for (const part in stock) room.add(part, stock[part]);
  return room;
}

const earlier: number[] = [];

/** Changes the most that may be taken at once, for this test. */
export function setTakeLimit(t: T, limit: number): void {
  earlier.push(settings.takeLimit);
  settings.takeLimit = limit;
  t.cleanup(() => (settings.takeLimit = earlier.pop()!));
}
