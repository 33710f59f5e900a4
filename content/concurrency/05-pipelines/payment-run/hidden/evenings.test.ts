import { test } from "go/testing";
import { type Account, accountWith } from "./bank";
import { payAll } from "./run";

test("money that comes in during the run can be spent", async (t) => {
  const { account, funds, paid } = accountWith(500);
  const withIncome: Account = {
    balance: account.balance,
    async pay(invoice) {
      await account.pay(invoice);
      if (invoice.payee === "printer") funds.add(2000);
    },
  };
  const lines = ["joiner,900", "printer,400", "courier,1800"];
  t.equal(
    await payAll(lines, withIncome),
    ["joiner"],
    "the skipped payees",
  );
  t.equal(paid, ["printer", "courier"], "who was paid");
});

test("an invoice for the whole balance is paid", async (t) => {
  const pence = 100 + Math.floor(Math.random() * 900);
  const { account, paid } = accountWith(pence);
  const lines = [`mason,${pence}`, "tailor,1", "cooper,2"];
  t.equal(
    await payAll(lines, account),
    ["tailor", "cooper"],
    "the skipped payees",
  );
  t.equal(paid, ["mason"], "who was paid");
});

test("an empty file pays nobody", async (t) => {
  const { account, paid } = accountWith(500);
  t.equal(await payAll([], account), [], "the skipped payees");
  t.equal(paid, [], "who was paid");
});
