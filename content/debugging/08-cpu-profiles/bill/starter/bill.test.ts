import { test } from "go/testing";
import { bill } from "./bill";
import type { Reading, Tariff } from "./types";

const tariff: Tariff = {
  holidays:
    "1 Jan, 2 Jan, 19 Apr, 22 Apr, 6 May, 27 May, 26 Aug, 25 Dec",
  peak: 40,
  offPeak: 20,
  allowance: 100_000,
};

function reading(slot: number, wattHours: number): Reading {
  let check = 0;
  for (const digit of `${slot}${wattHours}`) check += Number(digit);
  return { slot, wattHours, check };
}

test("a fortnight's readings", (t) => {
  const readings: Reading[] = [];
  for (let slot = 0; slot < 14 * 48; slot++) {
    readings.push(reading(slot, 100 + ((slot * 37) % 300)));
  }
  t.equal(bill(readings, tariff), 5414, "pence");
});

test("tea time costs more, except on a holiday", (t) => {
  t.equal(bill([reading(34, 1000)], tariff), 20, "on 1 January");
  t.equal(bill([reading(130, 1000)], tariff), 40, "on 3 January");
});
