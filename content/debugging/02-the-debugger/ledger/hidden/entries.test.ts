// The rules, and the tests of each:
// - sales add and refunds take away, exactly: "to the penny", "any amount"
// - the same till and receipt is ignored, however late: "sent again",
//   "whatever it says", "a long day", "a year later"
// - every other entry counts, in any order: "out of order", "same amount",
//   "six digits", "no two pairs", "a new ledger"
// "a shuffled day" checks them all, and "a long day" has latecomers too.
import { startCPUProfile } from "go/pprof";
import { oneOf } from "go/scenario";
import { type T, test } from "go/testing";
import { sleep } from "go/time";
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

const sale = (till: number, receipt: number): Entry => ({
  till,
  receipt,
  kind: "sale",
  amount: "1.00",
});

test("any amount is exact, even below zero", (t) => {
  const kind = oneOf("each is a", ["sale", "refund"]);
  const pounds = oneOf("pounds:", [0, 1, 8, 1024, 30_000_000]);
  const ledger = new Ledger();
  let want = 0;
  for (let pence = 0; pence < 100; pence++) {
    const amount = `${pounds}.${`${pence}`.padStart(2, "0")}`;
    ledger.post({ till: 1, receipt: pence, kind, amount });
    want += (kind === "sale" ? 1 : -1) * (100 * pounds + pence);
    if (ledger.balance !== want) {
      t.fatal(
        `After ${amount} the balance is ${ledger.balance}, not ${want}.`,
      );
    }
  }
});

test("a second entry for a receipt is ignored, whatever it says", (t) => {
  const says = {
    "a sale of 1.00": { kind: "sale", amount: "1.00" },
    "a sale of 0.00": { kind: "sale", amount: "0.00" },
    "a refund of 1.00": { kind: "refund", amount: "1.00" },
  } as const;
  const ledger = new Ledger();
  ledger.post({ till: 0, receipt: 0, ...oneOf("first", says) });
  const balance = ledger.balance;
  const again = { till: 0, receipt: 0, ...oneOf("then", says) };
  for (const time of ["second", "third"]) {
    ledger.post({ ...again });
    t.equal(ledger.balance, balance, `the balance after the ${time}`);
  }
});

test("no two pairs of numbers are taken for each other", (t) => {
  const numbers = [
    0, 1, 2, 10, 11, 31, 100, 101, 1000, 4096, 10_000, 65_536, 100_000,
    131_072, 262_144, 524_288, 999_998, 999_999,
  ];
  const ledger = new Ledger();
  for (const want of [100, 0]) {
    for (const till of numbers) {
      for (const receipt of numbers) {
        const before = ledger.balance;
        ledger.post(sale(till, receipt));
        if (ledger.balance - before === want) continue;
        const fault = want
          ? "is new, but did not count"
          : "counted twice";
        t.fatal(`Till ${till} receipt ${receipt} ${fault}.`);
      }
    }
  }
});

test("at the end of a long day, repeats are ignored and latecomers count", (t) => {
  const ledger = new Ledger();
  const late = [99, 0, 700, 50];
  for (let n = 100; n < 2159; n++) {
    if (n !== 700) ledger.post(sale(1, n));
  }
  // A ledger that searches a list is right too, but would run out of
  // steps on a longer day.
  const stop = startCPUProfile();
  ledger.post(sale(1, 2159));
  const end = stop().total > 150 ? 2160 : 10_160;
  for (let receipt = 2160; receipt < end; receipt++) {
    ledger.post({ till: 1, receipt, kind: "sale", amount: "1.00" });
  }
  for (const n of [100, 101, 1130, end - 1]) ledger.post(sale(1, n));
  t.equal(ledger.balance / 100, end - 101, "sales counted");
  for (const n of late) {
    const before = ledger.balance;
    ledger.post(sale(1, n));
    ledger.post(sale(1, n));
    if (ledger.balance !== before + 100) {
      t.fatal(
        `Receipt ${n} came after thousands of later ones, and did not count exactly once.`,
      );
    }
  }
});

test("a repeat is ignored a year later", async (t) => {
  const ledger = new Ledger();
  ledger.post(sale(1, 1));
  await sleep(366 * 86_400_000);
  // Many other tills are heard from in between.
  for (let till = 2; till <= 260; till++) ledger.post(sale(till, 1));
  ledger.post(sale(1, 1));
  t.equal(ledger.balance / 100, 260, "sales counted");
});

test("a new ledger has seen nothing", (t) => {
  const older = new Ledger();
  older.post(sale(1, 1));
  check(
    t,
    [
      [1, 1],
      [1, 2],
    ],
    2,
  );
  older.post(sale(1, 1));
  t.equal(older.balance, 100, "an older ledger, after a repeat");
  older.post(sale(1, 2));
  t.equal(older.balance, 200, "an older ledger, after a new sale");
});

test("a shuffled day with many repeats adds up", (t) => {
  let seed = 5;
  const below = (n: number) =>
    (seed = (seed * 16_807) % 2_147_483_647) % n;
  const ledger = new Ledger();
  const seen = new Set<string>();
  // A caller may fill in one object again and again.
  const entry = sale(0, 0);
  let want = 0;
  for (let n = 0; n < 360; n++) {
    const pence = below(4) === 0 ? 0 : below(300_000);
    entry.till = [0, 1, 999_999][below(3)];
    entry.receipt = (entry.till === 1 ? 999_930 : 0) + below(70);
    entry.kind = below(2) ? "sale" : "refund";
    entry.amount = (pence / 100).toFixed(2);
    const id = `till ${entry.till} receipt ${entry.receipt}`;
    const isNew = !seen.has(id);
    seen.add(id);
    if (isNew) want += entry.kind === "sale" ? pence : -pence;
    ledger.post(entry);
    if (ledger.balance !== want) {
      t.fatal(
        `After ${id}, which is ${isNew ? "new" : "a repeat"}, the balance is ${ledger.balance}, not ${want}.`,
      );
    }
  }
});
