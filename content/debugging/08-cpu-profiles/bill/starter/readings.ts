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
  const sorted = [...readings];
  for (let i = 1; i < sorted.length; i++) {
    for (let j = i; j > 0 && sorted[j - 1].slot > sorted[j].slot; j--) {
      [sorted[j - 1], sorted[j]] = [sorted[j], sorted[j - 1]];
    }
  }
  return sorted;
}
