import { test } from "go/testing";
import { bill } from "./bill";
import type { Reading, Tariff } from "./types";

const tariff: Tariff = {
  holidays: "1 Jan, 1 Mar",
  peak: 40,
  offPeak: 20,
  allowance: 100_000,
};

function reading(slot: number, wattHours: number): Reading {
  let check = 0;
  for (const digit of `${slot}${wattHours}`) check += Number(digit);
  return { slot, wattHours, check };
}

test("each bill uses its own tariff's holidays", (t) => {
  const teaTime = [reading(59 * 48 + 34, 1000)];
  t.equal(bill(teaTime, tariff), 20, "pence, with 1 March a holiday");
  const other = { ...tariff, holidays: "2 Mar" };
  t.equal(
    bill(teaTime, other),
    40,
    "pence, with 1 March a working day",
  );
});

test("the allowance runs out in order of time", (t) => {
  const late = [
    reading(130, 1000),
    reading(129, 500),
    reading(99, 2000),
  ];
  const small = { ...tariff, allowance: 2000 };
  t.equal(bill(late, small), 160, "pence for readings that came late");
  t.equal(bill(late, small), 160, "pence for the same bill again");
});

test("a garbled reading is left out", (t) => {
  const garbled = { ...reading(5, 9000), check: 3 };
  t.equal(bill([reading(4, 1000), garbled], tariff), 20, "pence");
});

test("only the total is rounded", (t) => {
  const small = [1, 2, 3, 4, 5].map((slot) => reading(slot, 20));
  t.equal(bill(small, tariff), 2, "pence for five readings of 0.4p");
  t.equal(bill([], tariff), 0, "pence for no readings");
});

test("a fortnight in spring, with some readings late", (t) => {
  const readings: Reading[] = [];
  for (let i = 0; i < 14 * 48; i++) {
    const late = i % 50 < 2 ? i ^ 1 : i;
    readings.push(reading(105 * 48 + late, 50 + ((i * 53) % 400)));
  }
  const spring = { ...tariff, holidays: "19 Apr, 22 Apr, 25 Dec" };
  t.equal(bill(readings, spring), 5444, "pence");
});
