import { any, Controller } from "go/mock";
import { test } from "go/testing";
import { notify, type Parcel } from "./notify";
import type { Gateway, Ledger } from "./services";

const parcel: Parcel = {
  id: "P-204",
  senderPhone: "07700 900111",
  recipientPhone: "07700 900222",
  doorCode: "5831",
};

test("a first notice", async (t) => {
  const ctrl = new Controller(t);
  const gateway = ctrl.mock<Gateway>("Gateway", { send: "async" });
  const ledger = ctrl.mock<Ledger>("Ledger", {
    lock: "async",
    unlock: "async",
    wasSent: "async",
    markSent: "async",
  });
  ctrl.expect(ledger).lock(any()).anyTimes();
  ctrl.expect(ledger).wasSent(any()).returns(false).anyTimes();
  ctrl.expect(gateway).send(any()).anyTimes();
  ctrl.expect(ledger).markSent(any()).anyTimes();
  ctrl.expect(ledger).unlock(any()).anyTimes();

  await notify(parcel, ledger, gateway);
});
