import { Atomic } from "go/atomic";
import * as os from "go/os";
import type { T } from "go/testing";
import { Stockroom, settings } from "./stockroom";

const made = new Atomic(0);

/** Gives the test a stockroom that holds `stock`. */
export async function newStockroom(
  t: T,
  stock: Record<string, number>,
): Promise<Stockroom> {
  const dir = `/tmp/room-${made.add(1)}`;
  await os.mkdir(dir);
  const room = await Stockroom.open(dir);
  async function tearDown(): Promise<void> {
    await room.close();
    await os.removeAll(dir);
  }
  try {
    for (const [part, n] of Object.entries(stock)) room.add(part, n);
  } catch (error) {
    await tearDown();
    throw error;
  }
  t.cleanup(tearDown);
  return room;
}

/** Changes the most that may be taken at once, for this test. */
export function setTakeLimit(t: T, limit: number): void {
  const saved = { ...settings };
  settings.takeLimit = limit;
  t.cleanup(() => Object.assign(settings, saved));
}
