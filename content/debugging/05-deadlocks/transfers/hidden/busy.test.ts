// The rules, and the tests of each:
// - no deadlock and no race: "an audit", "any mix"
// - `clear` is called once, and the money moves after it: "one transfer"
// - too little, or the same account, is refused: "one transfer",
//   "paid out once", "any mix", "waits its turn"
// - `audit` finds all the money: "an audit", "any mix", "one transfer",
//   "however `clear` fails"
// - no wait without an account in common: "a queue", "overlap",
//   "far apart"
// - the error of `clear` reaches the caller: "a run of"
// "whatever the numbers" and "a crowd" look for rarer deadlocks, and
// "a run of" tries every rule after every other.
import {
  count,
  delay,
  maybe,
  oneOf,
  situation,
  Tally,
} from "go/scenario";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, sleep } from "go/time";
import { Account, audit } from "./bank";
import { transfer } from "./transfer";

const clear = () => sleep(23);
const open = (...numbers: number[]) =>
  numbers.map((number) => new Account(number, 100));

test("one transfer moves no money before it has cleared", async (t) => {
  const [a, b] = open(
    ...oneOf("accounts", { "0 and 2": [0, 2], "2 and 0": [2, 0] }),
  );
  const amount = oneOf("of 100 it pays", [30, 0, 100, 101]);
  const ms = delay("`clear` takes", [23, 86_400_001]);
  const throws = maybe("`clear` throws");
  const cleared = new Tally<number>();
  const paid = await transfer(a, b, amount, async (sum) => {
    await sleep(ms);
    t.equal(
      [a.balance, b.balance],
      [100, 100],
      "the balances during `clear`",
    );
    cleared.add(sum);
    if (throws) throw new Error("the clearing house is shut");
  }).catch((error) => {
    if (!throws) throw error;
    return false;
  });
  const calls = amount <= 100 ? 1 : 0;
  const moved = calls && !throws ? amount : 0;
  t.equal(paid, calls === 1 && !throws, "the result");
  t.equal(cleared.count(), calls, "calls of `clear` that had ended");
  t.equal(cleared.count(amount), calls, "calls with the right amount");
  t.equal(
    [await audit([a]), await audit([b])],
    [100 - moved, 100 + moved],
    "the balances",
  );
  t.equal(await transfer(b, a, 1, clear), true, "the next transfer");
  t.equal(await transfer(a, b, 1, clear), true, "the one after that");
});

test("a transfer to the same account is refused", async (t) => {
  const [a] = open(1);
  const amount = oneOf("of 100 it pays", [10, 0, 101]);
  const never = async () => t.error("A refused transfer was cleared.");
  t.equal(await transfer(a, a, amount, never), false, "the result");
  t.equal(await audit([a]), 100, "the balance");
});

test("an audit during a transfer finds all the money", async (t) => {
  const [a, b] = open(
    ...oneOf("accounts", {
      "10 and 9": [10, 9],
      "9 and 10": [9, 10],
      "4,294,967,297 and 2": [2 ** 32 + 1, 2],
      "0 and 1": [0, 1],
      "1 and 0": [1, 0],
    }),
  );
  const start = delay("the audit begins after", [0, 11, 23]);
  const work = new WaitGroup();
  work.go(() => transfer(a, b, 30, clear), "transfer");
  if (start > 0) await sleep(start);
  t.equal(await audit([a, b]), 200, "the audit's total");
  await work.wait();
});

type Payment = [from: number, to: number, amount: number];
const NUMBERS = [9, 10, 4];

/** Makes payments at once, between accounts given by their places. */
async function pay(
  t: T,
  payments: Payment[],
  ms: number,
  auditAt?: number,
) {
  const accounts = open(...NUMBERS);
  const [cleared, paid] = [new Tally<number>(), new Tally<number>()];
  const work = new WaitGroup();
  payments.forEach(([from, to, amount], n) => {
    work.go(async () => {
      const made = await transfer(
        accounts[from],
        accounts[to],
        amount,
        () => {
          cleared.add(n);
          return sleep(ms);
        },
      );
      if (made) paid.add(n);
    }, `${NUMBERS[from]} to ${NUMBERS[to]}`);
  });
  if (auditAt !== undefined) {
    if (auditAt > 0) await sleep(auditAt);
    t.equal(await audit(accounts), 300, "the audit's total");
  }
  await work.wait();

  const want = [100, 100, 100];
  const least = [100, 100, 100];
  payments.forEach(([from, to, amount], n) => {
    if (cleared.count(n) !== paid.count(n)) {
      t.fatal(
        `A transfer gave ${paid.count(n) > 0}, and called \`clear\` ${cleared.count(n)} times.`,
      );
    }
    if (paid.count(n) === 0) return;
    want[from] -= amount;
    least[from] -= amount;
    want[to] += amount;
  });
  payments.forEach(([from, , amount], n) => {
    if (paid.count(n) === 0 && amount <= least[from]) {
      t.fatal(
        `Account ${NUMBERS[from]} always had ${amount}, but was refused.`,
      );
    }
  });
  if (Math.min(...want) < 0)
    t.fatal("An account paid more than it had.");
  t.equal(
    accounts.map((each) => each.balance),
    want,
    "the balances",
  );
}

test("money that is there once is paid out once", (t) =>
  pay(
    t,
    [
      [0, 1, 70],
      [0, 2, 70],
    ],
    23,
  ));

test("any mix of transfers and an audit", (t) => {
  const payments = oneOf<Payment[]>("payments", {
    "in a ring": [
      [0, 1, 10],
      [1, 2, 20],
      [2, 0, 40],
    ],
    "both ways": [
      [0, 1, 60],
      [1, 0, 60],
      [0, 1, 60],
    ],
    "into one account": [
      [0, 1, 10],
      [2, 1, 20],
      [1, 2, 110],
    ],
    "out of one account": [
      [1, 0, 50],
      [1, 2, 50],
      [1, 0, 50],
    ],
  });
  const ms = delay("`clear` takes", [23, 1001]);
  return pay(
    t,
    payments,
    ms,
    delay("the audit begins after", [0, 1, ms]),
  );
});

test("however `clear` fails, nothing moves and nothing stays locked", async (t) => {
  const [a, b] = open(1, 2);
  const fails = oneOf<() => Promise<void>>("`clear`", {
    "fails at once": async () => {
      throw new Error("the clearing house is shut");
    },
    "rejects with no reason": () => Promise.reject(),
  });
  const calls = new Tally();
  const paid = await transfer(a, b, 70, () => {
    calls.add();
    return fails();
  }).catch(() => false);
  t.equal(paid, false, "whether it says that the money moved");
  t.equal(calls.count(), 1, "calls of `clear`");
  t.equal(
    [await audit([a]), await audit([b])],
    [100, 100],
    "the balances",
  );
  t.equal(await transfer(a, b, 100, clear), true, "the next transfer");
});

/** A second payment of 70 comes while the first is clearing. */
async function follow(t: T, ms: number, throws: boolean) {
  const [a, b, c] = open(2, 3, 1);
  const first = new WaitGroup();
  first.go(
    () =>
      transfer(a, b, 70, async () => {
        await sleep(ms);
        if (throws) throw new Error("the clearing house is shut");
      }).catch(() => false),
    "first transfer",
  );
  await sleep(1);
  const paid = await transfer(a, c, 70, clear);
  t.equal(
    paid,
    throws,
    "the result of a second payment of 70 out of 100",
  );
  await first.wait();
  t.equal(
    [a.balance, b.balance, c.balance],
    throws ? [30, 100, 170] : [30, 170, 100],
    "the balances",
  );
}

test("a transfer waits its turn behind one that may fail", (t) =>
  follow(t, 23, maybe("the first `clear` throws")));

// Few schedules, since an answer may try the lock every millisecond.
test(
  "a transfer waits its turn for over two minutes",
  (t) => follow(t, 121_000, true),
  { schedules: 3 },
);

test("accounts whose numbers are far apart share nothing", async (t) => {
  // A multiple of every likely size for a table of locks.
  const far = 2 ** 20 * 5 ** 6 * 9009;
  const [a, b, c, d] = open(1, 2, far + 1, far + 2);
  const other = new WaitGroup();
  other.go(() => transfer(a, b, 10, () => sleep(101)), "1 to 2");
  await sleep(5);
  await transfer(d, c, 10, clear);
  t.equal(now() - 5, 23, "ms for a transfer that clears in 23");
  await other.wait();
});

test("a queue for two accounts holds up no others", async (t) => {
  const [a, b, c, d] = open(1, 3, 2, 4);
  const payments = new WaitGroup();
  const queued = count("transfer(s) between 1 and 3", {
    min: 1,
    max: 2,
  });
  situation("then one from 4 to 2");
  for (let n = 0; n < queued; n++) {
    payments.go(() => transfer(a, b, 10, () => sleep(101)), "1 to 3");
    await sleep(5);
  }
  const start = now();
  await transfer(d, c, 10, clear);
  t.equal(now() - start, 23, "ms for a transfer that clears in 23");
  await payments.wait();
});

test(
  "130 transfers with no account in common overlap",
  async (t) => {
    const payments = new WaitGroup();
    for (let n = 0; n < 130; n++) {
      const [from, to] = open(n, 259 - n);
      payments.go(() => transfer(from, to, 10, clear));
    }
    await payments.wait();
    t.equal(now(), 23, "ms for transfers that each clear in 23");
  },
  { schedules: 3 },
);

test(
  "a transfer and a slow audit cannot deadlock, whatever the numbers",
  async (t) => {
    const numbers = [
      -10,
      -9,
      0,
      1.25,
      1.5,
      9,
      100,
      65_537,
      2 ** 31,
      2 ** 53 - 2,
      2 ** 53 - 1,
    ];
    // Opened in another order, so that age is no guide.
    const accounts = open(...[...numbers].reverse()).reverse();
    for (const [n, high] of accounts.entries()) {
      for (const low of accounts.slice(Math.max(0, n - 2), n)) {
        for (const [from, to] of [
          [low, high],
          [high, low],
        ]) {
          // What `audit` does, with a pause between its two locks.
          await low.mutex.lock();
          const work = new WaitGroup();
          work.go(async () => {
            t.equal(
              await transfer(from, to, 30, clear),
              true,
              `the result of a transfer from ${from.number} to ${to.number}`,
            );
          }, `${from.number} to ${to.number}`);
          await sleep(3);
          await high.mutex.lock();
          t.equal(low.balance + high.balance, 200, "the audit's total");
          low.mutex.unlock();
          high.mutex.unlock();
          await work.wait();
        }
      }
    }
  },
  { schedules: 2 },
);

test(
  "a crowd of 24 transfers among three accounts",
  (t) =>
    pay(
      t,
      Array.from({ length: 24 }, (_, n): Payment => [
        n % 3,
        (n + 1 + (n % 2)) % 3,
        1 + (n % 5),
      ]),
      3,
      10,
    ),
  { schedules: 2 },
);

test(
  "a run of transfers, refusals and errors, of any size",
  async (t) => {
    let seed = 9;
    const below = (n: number) =>
      (seed = (seed * 16_807) % 2_147_483_647) % n;
    const want = [0, 100, 2 ** 40 + 1];
    const accounts = want.map((balance, n) => new Account(n, balance));
    const shut = new Error("the clearing house is shut");
    for (let n = 0; n < 80; n++) {
      const [from, to] = [below(3), below(3)];
      const has = want[from];
      const amount = [0, 1, 1, has, has + 1, Math.floor(has / 2)][
        below(6)
      ];
      const throws = below(4) === 0;
      const cleared = new Tally<number>();
      const got = await transfer(
        accounts[from],
        accounts[to],
        amount,
        async (sum) => {
          cleared.add(sum);
          if (throws) throw shut;
        },
      ).catch((error: unknown) => error);
      const allowed = from !== to && amount <= has;
      const what = `a transfer of ${amount} out of ${has}, from ${from} to ${to}`;
      if (allowed && throws) {
        if (got !== shut)
          t.fatal(
            "`clear` threw, but the transfer did not reject with its error.",
          );
      } else t.equal(got, allowed, `the result of ${what}`);
      t.equal(
        cleared.count(),
        Number(allowed),
        `calls of \`clear\` for ${what}`,
      );
      t.equal(
        cleared.count(amount),
        cleared.count(),
        "calls with the right amount",
      );
      if (allowed && !throws) {
        want[from] -= amount;
        want[to] += amount;
      }
      t.equal(
        accounts.map((each) => each.balance),
        want,
        `the balances after ${what}`,
      );
      if (t.failed()) return;
    }
  },
  { schedules: 2 },
);
