import * as assert from "go/assert";
import { test } from "go/testing";
import { render } from "./report";

test("an ordinary day", (t) => {
  const got = render([
    { item: "Honey", pence: 1250 },
    { item: "Eggs", pence: 300 },
  ]);
  assert.contains(t, got, "TAKINGS");
  assert.contains(t, got, "Honey");
  assert.contains(t, got, "15.50");
  t.log(got);
});
