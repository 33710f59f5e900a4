import { Account } from "./account";
import { Calendar } from "./calendar";
import { inOrder, isSound } from "./readings";
import type { Reading, Tariff } from "./types";

/** What is owed for these readings, in whole pence. */
export function bill(readings: Reading[], tariff: Tariff): number {
  const calendar = new Calendar(tariff.holidays);
  const within = new Account();
  const beyond = new Account();
  for (const { slot, wattHours } of inOrder(readings.filter(isSound))) {
    const rate = calendar.isPeak(slot) ? tariff.peak : tariff.offPeak;
    (within.used >= tariff.allowance ? beyond : within).add(
      wattHours,
      rate,
    );
  }
  return Math.round((within.cost + 2 * beyond.cost) / 1000);
}
