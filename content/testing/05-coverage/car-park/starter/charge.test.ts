import * as assert from "go/assert";
import { test } from "go/testing";
import { charge } from "./charge";

test("a stay with all the extras has a price", (t) => {
  const got = charge({
    minutes: 120,
    vehicle: "car",
    permit: true,
    charging: true,
  });
  assert.greater(t, got, 0);
});

test("a negative stay is refused", (t) => {
  const leaveEarly = () => charge({ minutes: -5, vehicle: "car" });
  assert.throws(t, leaveEarly, RangeError);
});
