import { Calendar } from "./calendar";
import { isSound } from "./readings";
import type { Reading, Tariff } from "./types";

export function bill(readings: Reading[], tariff: Tariff): number {
  const calendar = new Calendar(tariff.holidays);
  const holidays = new Map<number, boolean>();
  const sound = readings
    .filter(isSound)
    .sort((a, b) => a.slot - b.slot);
  let [used, owed] = [0, 0];
  for (const { slot, wattHours } of sound) {
    const day = Math.floor(slot / 48);
    if (!holidays.has(day)) holidays.set(day, calendar.isHoliday(day));
    const peak =
      slot % 48 >= 32 && slot % 48 < 40 && !holidays.get(day);
    const rate = peak ? tariff.peak : tariff.offPeak;
    owed += wattHours * rate * (used >= tariff.allowance ? 2 : 1);
    used += wattHours;
  }
  return Math.round(owed / 1000);
}
