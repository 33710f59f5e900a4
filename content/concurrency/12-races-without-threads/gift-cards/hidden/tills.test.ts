import { Atomic } from "go/atomic";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { GiftCards } from "./cards";

const outage = new Error("the database is away");

/** Two cards with 100 on each. A read takes 10 ms and a write 20. */
function setUp(fails?: "read" | "write") {
  const balances: Record<string, Atomic<number>> = {
    red: new Atomic(100),
    blue: new Atomic(100),
  };
  const failing = new Atomic(fails);
  const cards = new GiftCards({
    async read(card) {
      await sleep(10);
      if (failing.compareAndSwap("read", undefined)) throw outage;
      return balances[card].load();
    },
    async write(card, balance) {
      await sleep(20);
      if (failing.compareAndSwap("write", undefined)) throw outage;
      balances[card].store(balance);
    },
  });
  return { cards, red: balances.red };
}

for (const [name, arrivals] of [
  ["five purchases at once", [0, 0, 0, 0, 0]],
  ["purchases that keep coming while others wait", [0, 5, 35, 40, 65]],
] as const) {
  test(name, async (t) => {
    const { cards, red } = setUp();
    const results = await Promise.all(
      arrivals.map(async (at) => {
        await sleep(at);
        return cards.spend("red", 30);
      }),
    );
    t.equal(
      results.filter(Boolean).length,
      3,
      "purchases of 30 paid from 100",
    );
    t.equal(red.load(), 10, "the balance");
  });
}

test("top-ups beside a purchase are not lost", async (t) => {
  const { cards, red } = setUp();
  const [, paid] = await Promise.all([
    cards.topUp("red", 7),
    cards.spend("red", 100),
    cards.topUp("red", 50),
  ]);
  t.equal(paid, true, "a purchase that the card covers");
  t.equal(red.load(), 57, "the balance");
});

test("one card does not wait for another", async (t) => {
  const { cards } = setUp();
  const start = now();
  const busy = Promise.all([
    cards.spend("red", 1),
    cards.spend("red", 1),
    cards.spend("red", 1),
  ]);
  await sleep(1);
  await cards.spend("blue", 1);
  const took = since(start) - 1;
  await busy;
  if (took > 40) {
    t.error(
      `A purchase on an idle card took ${took} ms. A read and a write take 30.`,
    );
  }
});

for (const fails of ["read", "write"] as const) {
  test(`a failed ${fails} fails only its own call`, async (t) => {
    const { cards, red } = setUp(fails);
    const results = await Promise.all(
      [1, 2, 3].map(() =>
        cards.spend("red", 30).catch((error) => error),
      ),
    );
    const errors = results.filter((result) => result === outage);
    if (!t.equal(errors.length, 1, "calls that threw the error"))
      return;
    t.equal(red.load(), 40, "the balance after the other two");
    t.equal(await cards.spend("red", 41), false, "spending 41 of 40");
    t.equal(await cards.spend("red", 40), true, "spending 40 of 40");
  });
}
