import * as assert from "go/assert";
import { test } from "go/testing";
import { charge } from "./charge";

test("each rule", (t) => {
  const car = (minutes: number) => charge({ minutes, vehicle: "car" });
  t.equal(
    [0, 20, 21, 60, 61, 600].map(car),
    [0, 0, 200, 200, 400, 1500],
  );
  t.equal(charge({ minutes: 60, vehicle: "motorbike" }), 100);
  t.equal(charge({ minutes: 60, vehicle: "van" }), 350);
  t.equal(charge({ minutes: 60, vehicle: "car", permit: true }), 100);
  t.equal(charge({ minutes: 60, vehicle: "car", charging: true }), 500);
  assert.throws(t, () => car(-1), RangeError);
});
