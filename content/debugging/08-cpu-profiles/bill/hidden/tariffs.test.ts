// The rules, and the tests of each:
// - a fortnight within the budget of steps: "a fortnight in spring"
// - the same answer for any readings: "garbled", "rounded", "any order",
//   "half a penny", "made-up"
// - and for any tariff: "half hour", "every month", "the allowance",
//   "made-up"
// - however many bills came before: "its own tariff", "any order",
//   "changed"
// "a fortnight in winter" is a harder case for the budget. "sent twice",
// "tenths" and "spelt" are corners of the same answer.
import { oneOf } from "go/scenario";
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
  const sound = reading(5, 9000);
  for (const by of [-9, -1, 1, 9, 10]) {
    const copy = { ...sound, check: sound.check + by };
    t.equal(
      bill([copy, sound, copy], tariff),
      180,
      "pence for a reading between two garbled copies",
    );
  }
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

test("each half hour of a day has its rate", (t) => {
  for (let half = 0; half < 48; half++) {
    const want = half >= 32 && half < 40 ? 40 : 20;
    const got = bill([reading(48 + half, 1000)], tariff);
    if (got !== want)
      t.fatal(
        `A kWh in half hour ${half} of 2 January costs ${got}p, not ${want}p.`,
      );
  }
});

test("a holiday in every month is on its own day", (t) => {
  const dates = [
    "31 Jan",
    "28 Feb",
    "9 Mar",
    "30 Apr",
    "1 May",
    "10 Jun",
    "4 Jul",
    "31 Aug",
    "2 Sep",
    "31 Oct",
    "11 Nov",
    "31 Dec",
  ];
  const days = [
    30, 58, 67, 119, 120, 160, 184, 242, 244, 303, 314, 364,
  ];
  const holidays = oneOf("the dates are", {
    "in order": dates.join(", "),
    "backwards, with no spaces between": [...dates].reverse().join(","),
    "each given twice": [...dates, ...dates].join(" , "),
  });
  const at = (day: number) => reading(day * 48 + 34, 1000);
  const year = { ...tariff, holidays };
  t.equal(bill(days.map(at), year), 240, "pence for the 12 holidays");
  const working = [0, 8, 29, 31, 59, 68, 118, 121, 363, 365, 395];
  t.equal(
    bill(working.map(at), year),
    440,
    "pence for 11 working days",
  );
  t.equal(
    bill([at(0)], { ...tariff, holidays: "" }),
    40,
    "pence with no holidays",
  );
});

/** The bill by the rules, for a tariff whose holiday is 1 January. */
function owed(sound: Reading[], { peak, offPeak, allowance }: Tariff) {
  let [used, sum] = [0, 0];
  for (const { slot, wattHours } of [...sound].sort(
    (a, b) => a.slot - b.slot,
  )) {
    const isPeak = slot >= 48 && slot % 48 >= 32 && slot % 48 < 40;
    sum +=
      wattHours *
      (isPeak ? peak : offPeak) *
      (used >= allowance ? 2 : 1);
    used += wattHours;
  }
  return Math.round(sum / 1000);
}

test("readings in any order, under any allowance", (t) => {
  const slots = oneOf<number[]>("readings", {
    "in order": [0, 34, 79, 80, 87, 88],
    backwards: [1000, 130, 88, 82, 34, 9],
    "that share a half hour": [82, 82, 9, 82, 9],
    "with one very late": [
      ...Array.from({ length: 130 }, (_, i) => 80 + i),
      9,
    ],
  });
  const allowance = oneOf(
    "an allowance of",
    [0, 999, 1000, 1001, 3500],
  );
  const sound = slots.map((slot, i) =>
    reading(slot, [1000, 2500, 0, 730][i % 4]),
  );
  const readings = [{ ...reading(1, 9000), check: 3 }, ...sound];
  for (const [peak, offPeak] of [
    [40, 20],
    [12.5, 0],
  ]) {
    const rates = { holidays: "1 Jan", peak, offPeak, allowance };
    t.equal(
      bill(readings, rates),
      owed(sound, rates),
      `pence at ${peak}p and ${offPeak}p a kWh`,
    );
  }
});

test("a total of exactly half a penny is rounded up", (t) => {
  // In pence, many of these parts have no exact binary form.
  for (const [each, times] of [
    [5, 15],
    [5, 25],
    [15, 5],
    [35, 5],
    [35, 15],
    [1, 25],
    [3, 25],
    [7, 25],
    [25, 1],
    [125, 1],
  ]) {
    const readings = Array.from({ length: times }, (_, slot) =>
      reading(slot, each),
    );
    const want = Math.round((each * times * 20) / 1000);
    if (bill(readings, tariff) !== want) {
      t.fatal(
        `${times} readings of ${each} Wh at 20p a kWh do not come to ${want}p.`,
      );
    }
  }
});

test("made-up readings and tariffs cost what they did", (t) => {
  let seed = 7;
  const below = (n: number) =>
    (seed = (seed * 16_807) % 2_147_483_647) % n;
  for (let round = 0; round < 24; round++) {
    const most = [200, 5000, 9_000_000_000][round % 3];
    const readings = Array.from({ length: 4 }, () =>
      reading(48 * below(800) + 30 + below(12), below(most)),
    );
    readings.push(readings[0]);
    // Sixteenths add up exactly, in whatever order.
    const rates = {
      holidays: "1 Jan",
      peak: below(800) / 16,
      offPeak: below(400) / 16,
      allowance: below(3 * most),
    };
    const want = owed(readings, rates);
    if (
      !t.equal(
        bill(readings, rates),
        want,
        "pence for five readings, of which two are the same",
      )
    )
      return;
  }
});

test("a tariff or a list that has changed is looked at afresh", (t) => {
  const rates = { ...tariff };
  const readings = [reading(34, 1000)];
  t.equal(bill(readings, rates), 20, "pence on a holiday");
  rates.holidays = "2 Jan";
  t.equal(
    bill(readings, rates),
    40,
    "pence once the holiday has moved",
  );
  rates.peak = 50;
  t.equal(bill(readings, rates), 50, "pence once the rate has risen");
  readings[0] = reading(34, 2000);
  t.equal(
    bill(readings, rates),
    100,
    "pence once the reading is corrected",
  );
});

test("a fortnight in winter, with a few readings days late", (t) => {
  const readings: Reading[] = [];
  for (let i = 0; i < 14 * 48; i++) {
    readings.push(reading(351 * 48 + i, 50 + ((i * 53) % 400)));
  }
  for (const [from, to] of [
    [3, 400],
    [650, 300],
    [100, 140],
  ]) {
    readings.splice(to, 0, ...readings.splice(from, 1));
  }
  const holidays =
    "1 Jan, 19 Apr, 6 May, 26 Aug, 30 Nov, 25 Dec, 26 Dec";
  const winter = { ...tariff, holidays, allowance: 10_000_000 };
  t.equal(bill(readings, winter), 3851, "pence");
});

test("a half hour that is sent twice keeps its order of arrival", (t) => {
  let seed = 23;
  const below = (n: number) =>
    (seed = (seed * 16_807) % 2_147_483_647) % n;
  for (let round = 0; round < 40; round++) {
    const readings = Array.from({ length: 3 + below(4) }, () =>
      reading(78 + below(4), 500 * below(6)),
    );
    const rates = { ...tariff, allowance: 500 * below(10) };
    const slots = readings.map(({ slot }) => slot).join(", ");
    const want = owed(readings, rates);
    if (
      !t.equal(
        bill(readings, rates),
        want,
        `pence for the slots ${slots}`,
      )
    )
      return;
  }
});

test("rates in tenths of a penny round as they did", (t) => {
  // Each total is on a half penny, where the order of the sums shows.
  for (const rate of [10.1, 0.7, 33.3]) {
    for (let first = 1; first <= 12; first++) {
      const readings = [first, 7 * (first - 2) ** 2].map((wh, n) =>
        reading(n, wh),
      );
      readings.push(reading(2, 5000 - first - readings[1].wattHours));
      const rates = {
        ...tariff,
        offPeak: rate,
        allowance: first % 3 ? 100_000 : 4999,
      };
      const [got, want] = [
        bill(readings, rates),
        owed(readings, rates),
      ];
      if (got !== want) {
        const sizes = readings.map(({ wattHours }) => wattHours);
        t.fatal(
          `Readings of ${sizes.join(", ")} Wh at ${rate}p now cost ${got}p, not ${want}p. Fractions round differently unless each reading's cost is added in turn.`,
        );
      }
    }
  }
});

test("rates in tenths round as they did, past the allowance too", (t) => {
  let seed = 11;
  const below = (n: number) =>
    (seed = (seed * 16_807) % 2_147_483_647) % n;
  for (let round = 0; round < 60; round++) {
    const sizes = [1, 2, 3, 4].map(() => 1 + below(500));
    const within = 1 + (round % 3);
    // With those that count double, 5,000 Wh: a total on a half penny.
    sizes[0] = sizes.reduce(
      (left, wh, n) =>
        n === 0 ? left : left - (n < within ? wh : 2 * wh),
      5000,
    );
    const readings = sizes.map((wh, n) => reading(78 + n, wh));
    const rate = [10.1, 0.7, 33.3, 24.9][round % 4];
    const allowance = sizes.slice(0, within).reduce((a, b) => a + b);
    const rates = { ...tariff, peak: rate, offPeak: rate, allowance };
    const [got, want] = [bill(readings, rates), owed(readings, rates)];
    if (got !== want) {
      t.fatal(
        `Readings of ${sizes.join(", ")} Wh at ${rate}p, with an allowance of ${allowance} Wh, now cost ${got}p, not ${want}p. Fractions round differently unless each reading's cost is added in turn.`,
      );
    }
  }
});

test("a holiday falls where it did, however it is spelt", (t) => {
  for (const [holidays, day] of [
    ["01 Feb", 31],
    ["29 Feb", 59],
    ["  2 Jan ,", 1],
    ["32 Dec", 365],
    ["1 Dec, 11 Dec", 344],
  ] as const) {
    const readings = [
      reading(day * 48 + 32, 1000),
      reading(day * 48 + 87, 100),
    ];
    t.equal(
      bill(readings, { ...tariff, holidays }),
      24,
      `pence with the holidays "${holidays}"`,
    );
  }
});
