import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { Account } from "./account";

test("three withdrawals at once cannot overdraw", async (t) => {
  const account = new Account();
  await account.deposit(100);
  const paid = new Atomic(0);
  const cards = new WaitGroup();
  for (let i = 0; i < 3; i++) {
    cards.go(async () => {
      if (await account.withdraw(60)) paid.add(1);
    }, "card");
  }
  await cards.wait();
  t.equal(paid.load(), 1, "withdrawals of 60 paid out of 100");
  const { balance, entries } = await account.statement();
  t.equal(balance, 40, "the balance");
  t.equal(entries, [100, -60], "the entries");
});

test("a statement adds up while money is moving", async (t) => {
  const account = new Account();
  await account.deposit(100);
  const payments = new WaitGroup();
  payments.go(() => account.deposit(25), "refund");
  payments.go(() => account.withdraw(60), "card");
  for (let i = 0; i < 2; i++) {
    const { balance, entries } = await account.statement();
    const sum = entries.reduce((total, each) => total + each, 0);
    t.equal(balance, sum, "the balance, against its entries' sum");
  }
  await payments.wait();
});

test("a statement does not change after it is issued", async (t) => {
  const account = new Account();
  await account.deposit(100);
  const issued = await account.statement();
  await account.deposit(5);
  t.equal(issued.balance, 100, "the earlier statement's balance");
  t.equal(issued.entries, [100], "the earlier statement's entries");
});

test("the account still works after a refusal", async (t) => {
  const account = new Account();
  await account.deposit(10);
  t.equal(await account.withdraw(11), false, "withdrawing 11 of 10");
  t.equal(await account.withdraw(10), true, "withdrawing 10 of 10");
  t.equal((await account.statement()).entries, [10, -10], "entries");
});
