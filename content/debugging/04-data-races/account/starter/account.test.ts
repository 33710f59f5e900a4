import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { Account } from "./account";

test("a statement lists what went in and out", async (t) => {
  const account = new Account();
  await account.deposit(500);
  t.equal(await account.withdraw(200), true, "withdrawing 200 of 500");
  const { balance, entries } = await account.statement();
  t.equal(balance, 300, "the balance");
  t.equal(entries, [500, -200], "the entries");
});

test("two deposits at once both arrive", async (t) => {
  const account = new Account();
  const payers = new WaitGroup();
  payers.go(() => account.deposit(700), "wages");
  payers.go(() => account.deposit(40), "refund");
  await payers.wait();
  t.equal((await account.statement()).balance, 740, "the balance");
});
