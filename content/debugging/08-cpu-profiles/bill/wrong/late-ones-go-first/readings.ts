import type { Reading } from "./types";

function digitSum(n: number): number {
  let sum = 0;
  for (; n > 0; n = Math.floor(n / 10)) sum += n % 10;
  return sum;
}

export function isSound({ slot, wattHours, check }: Reading): boolean {
  return digitSum(slot) + digitSum(wattHours) === check;
}

/** Earliest first. Now and then a reading arrives a little late. */
export function inOrder(readings: Reading[]): Reading[] {
  const sorted: Reading[] = [];
  for (const reading of readings) {
    if (sorted.length === 0 || sorted.at(-1)!.slot <= reading.slot)
      sorted.push(reading);
    else
      sorted.splice(
        sorted.findIndex(({ slot }) => slot >= reading.slot),
        0,
        reading,
      );
  }
  return sorted;
}
