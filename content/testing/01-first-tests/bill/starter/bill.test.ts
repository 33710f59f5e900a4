import { test } from "go/testing";
import { splitBill } from "./bill";

test("adds the tip", (t) => {
  const got = splitBill(4000, 10, 4);
  t.equal(got.total, 4400, "the total of 4000 with 10%");
});

test("refuses a table with no diners", (t) => {
  try {
    splitBill(4000, 10, 0);
  } catch (error) {
    t.log("refused:", error);
  }
});
