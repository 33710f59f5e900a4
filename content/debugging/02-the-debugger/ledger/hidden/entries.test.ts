import { type T, test } from "go/testing";
import { type Entry, Ledger } from "./ledger";

type Id = [till: number, receipt: number];

/** Posts a sale of one pound for each, and counts those that stick. */
function check(t: T, ids: Id[], want: number) {
  t.helper();
  const ledger = new Ledger();
  for (const [till, receipt] of ids) {
    ledger.post({ till, receipt, kind: "sale", amount: "1.00" });
  }
  const posted = ids.map(([till, n]) => `till ${till} receipt ${n}`);
  const what = `sales counted from ${posted.join(", ")}`;
  t.equal(ledger.balance / 100, want, what);
}

test("an entry that is sent again counts once, however late", (t) =>
  check(
    t,
    [
      [2, 7],
      [2, 8],
      [5, 1],
      [2, 7],
    ],
    3,
  ));

test("receipts may arrive out of order", (t) =>
  check(
    t,
    [
      [2, 9],
      [2, 7],
      [2, 8],
    ],
    3,
  ));

test("different entries for the same amount all count", (t) => {
  check(
    t,
    [
      [1, 2],
      [2, 1],
      [2, 2],
    ],
    3,
  );
  check(
    t,
    [
      [1, 112],
      [11, 12],
      [111, 2],
    ],
    3,
  );
});

test("till and receipt numbers may have up to six digits", (t) => {
  for (const n of [100, 1000, 10_000, 65_536, 100_000]) {
    check(
      t,
      [
        [1, n + 5],
        [2, 5],
      ],
      2,
    );
  }
  check(
    t,
    [
      [1, 234_567],
      [12, 34_567],
      [123_456, 7],
    ],
    3,
  );
});

test("sales and refunds are exact to the penny", (t) => {
  const ledger = new Ledger();
  const entries: Entry[] = [
    { till: 1, receipt: 1, kind: "sale", amount: "19.99" },
    { till: 1, receipt: 2, kind: "sale", amount: "4.35" },
    { till: 1, receipt: 3, kind: "refund", amount: "0.57" },
  ];
  for (const entry of entries) ledger.post(entry);
  t.equal(ledger.balance, 2377, "19.99 + 4.35 - 0.57, in pence");
});
