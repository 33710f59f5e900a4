import { test } from "go/testing";
import type { CardStore } from "./store";
import { Till } from "./till";

test("spending gives what is left", async (t) => {
  const store: CardStore = {
    find: async (code) => ({ code, pence: 2000, expiresAt: 9000 }),
    save: async () => {},
  };
  const till = new Till(store, () => 5000);
  t.equal(await till.spend("FERN", 750), 1250, "pence left");
});
