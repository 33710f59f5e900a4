import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { sleep } from "go/time";
import { Account } from "./bank";
import { transfer } from "./transfer";

const clear = () => sleep(20);

test("a transfer moves the money", async (t) => {
  const [shop, farm] = [new Account(1, 100), new Account(2, 100)];
  t.equal(await transfer(shop, farm, 30, clear), true, "the result");
  t.equal([shop.balance, farm.balance], [70, 130], "the balances");
});

test("two customers pay each other at once", async (t) => {
  const [shop, farm] = [new Account(1, 100), new Account(2, 100)];
  const payments = new WaitGroup();
  payments.go(() => transfer(shop, farm, 30, clear), "shop to farm");
  payments.go(() => transfer(farm, shop, 5, clear), "farm to shop");
  await payments.wait();
  t.equal([shop.balance, farm.balance], [75, 125], "the balances");
});
