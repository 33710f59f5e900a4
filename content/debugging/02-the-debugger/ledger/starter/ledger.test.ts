import { test } from "go/testing";
import { day } from "./day";
import { Ledger } from "./ledger";

test("the books agree with the bank at closing time", (t) => {
  const { lines, closing } = day();
  const ledger = new Ledger();
  // `before` is what the bank's balance was when the entry arrived.
  for (const { entry, before } of lines) {
    ledger.post(entry);
  }
  t.equal(ledger.balance, closing, "the closing balance");
});
