import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { Account, audit } from "./bank";
import { transfer } from "./transfer";

const clear = () => sleep(20);
const open = (...numbers: number[]) =>
  numbers.map((number) => new Account(number, 100));

test("three customers pay each other in a ring", async (t) => {
  const [a, b, c] = open(9, 10, 4);
  const payments = new WaitGroup();
  payments.go(() => transfer(a, b, 10, clear), "9 to 10");
  payments.go(() => transfer(b, c, 20, clear), "10 to 4");
  payments.go(() => transfer(c, a, 40, clear), "4 to 9");
  await payments.wait();
  const balances = [a.balance, b.balance, c.balance];
  t.equal(balances, [130, 90, 80], "the balances");
});

test("an audit during a transfer finds all the money", async (t) => {
  const [a, b] = open(9, 10);
  const work = new WaitGroup();
  work.go(async () => {
    await transfer(b, a, 30, clear);
    await transfer(a, b, 10, clear);
  }, "transfers");
  for (let i = 0; i < 2; i++) {
    t.equal(await audit([a, b]), 200, "the audit's total");
    await sleep(20);
  }
  await work.wait();
});

test("no money arrives before it has cleared", async (t) => {
  const [a, b] = open(1, 2);
  const cleared = new Atomic(false);
  async function noted() {
    await clear();
    cleared.store(true);
  }
  const payment = new WaitGroup();
  payment.go(() => transfer(a, b, 30, noted), "1 to 2");
  await sleep(10);
  const balance = await audit([b]);
  if (!cleared.load()) {
    t.equal(balance, 100, "the payee's balance during `clear`");
  }
  await payment.wait();
});

test("transfers with no account in common overlap", async (t) => {
  const [a, b, c, d] = open(1, 2, 3, 4);
  const start = now();
  const payments = new WaitGroup();
  payments.go(() => transfer(a, c, 10, clear), "1 to 3");
  payments.go(() => transfer(d, b, 10, clear), "4 to 2");
  await payments.wait();
  t.equal(since(start), 20, "ms for two transfers that clear in 20");
});

test("money that is there once is paid out once", async (t) => {
  const [a, b, c] = open(2, 1, 3);
  const [cleared, paid] = [new Atomic(0), new Atomic(0)];
  async function counted(amount: number) {
    cleared.add(amount);
    await clear();
  }
  const payments = new WaitGroup();
  for (const to of [b, c]) {
    payments.go(async () => {
      if (await transfer(a, to, 70, counted)) paid.add(1);
    });
  }
  await payments.wait();
  t.equal(paid.load(), 1, "transfers of 70 made out of 100");
  t.equal(cleared.load(), 70, "the amount sent for clearing");
  t.equal(await audit([a, b, c]), 300, "the audit's total");
});

test("a transfer to the same account is refused", async (t) => {
  const [a] = open(1);
  const never = async () => t.error("A refused transfer was cleared.");
  t.equal(await transfer(a, a, 10, never), false, "the result");
  t.equal(await audit([a]), 100, "the balance");
});
