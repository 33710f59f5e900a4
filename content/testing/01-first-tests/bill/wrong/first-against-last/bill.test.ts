import { test } from "go/testing";
import { splitBill } from "./bill";

function outcome(body: () => unknown): unknown {
  try {
    return body();
  } catch (error) {
    return error instanceof RangeError
      ? "RangeError"
      : error instanceof SyntaxError
        ? "SyntaxError"
        : "another error";
  }
}

test(
  "dealing out the pence",
  (t) => {
    for (const pence of [
      0, 1, 4, 5, 14, 15, 25, 99, 1004, 1005, 1006, 4000,
    ]) {
      for (const percent of [0, 10, 12.5, 15, 100]) {
        for (const diners of [1, 2, 3, 4, 7]) {
          const { tip, total, shares } = splitBill(
            pence,
            percent,
            diners,
          );
          const error = tip * 100 - pence * percent;
          t.equal(
            Number.isInteger(tip) && error > -50 && error <= 50,
            true,
            "nearest penny",
          );
          t.equal(total, pence + tip);
          t.equal(shares.length, diners);
          t.equal(shares.every(Number.isInteger), true);
          t.equal(
            shares.reduce((a, b) => a + b, 0),
            total,
          );
          t.equal(Math.max(...shares) - Math.min(...shares) <= 1, true);
          t.equal(shares[0] >= shares.at(-1)!, true);
        }
      }
    }
  },
  { schedules: 1 },
);

test("refusals", (t) => {
  for (const [pence, diners] of [
    [-1, 2],
    [-500, 1],
    [100, 0],
    [0, 0],
    [100, -1],
    [100, 0.5],
  ]) {
    t.equal(
      outcome(() => splitBill(pence, 10, diners)),
      "RangeError",
    );
  }
});
