import { Calendar } from "./calendar";
import { isSound } from "./readings";
import type { Reading, Tariff } from "./types";

export function bill(readings: Reading[], tariff: Tariff): number {
  const calendar = new Calendar(tariff.holidays);
  const sound = readings
    .filter(isSound)
    .sort((a, b) => a.slot - b.slot);
  let left = tariff.allowance;
  let sum = 0;
  for (const { slot, wattHours } of sound) {
    const rate = calendar.isPeak(slot) ? tariff.peak : tariff.offPeak;
    sum += wattHours * (left > 0 ? rate : 2 * rate);
    left -= wattHours;
  }
  return Math.round(sum / 1000);
}
