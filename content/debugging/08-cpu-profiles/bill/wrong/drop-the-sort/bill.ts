import { Account } from "./account";
import { Calendar } from "./calendar";
import { isSound } from "./readings";
import type { Reading, Tariff } from "./types";

/** What is owed for these readings, in whole pence. */
export function bill(readings: Reading[], tariff: Tariff): number {
  const calendar = new Calendar(tariff.holidays);
  const account = new Account();
  for (const { slot, wattHours } of readings.filter(isSound)) {
    let rate = calendar.isPeak(slot) ? tariff.peak : tariff.offPeak;
    if (account.used >= tariff.allowance) rate *= 2;
    account.add(wattHours, rate);
  }
  return account.pence;
}
