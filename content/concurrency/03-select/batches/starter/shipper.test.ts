import { test } from "go/testing";
import { replay } from "./replay";

test("a full batch goes out at once", async (t) => {
  const sent = await replay({ a: 0, b: 10, c: 20, d: 30 }, 50);
  t.equal(sent, ["a b c d at 30"], "the batches");
});

test("a lone line waits 100 ms and no longer", async (t) => {
  const sent = await replay({ a: 0 }, 5000);
  t.equal(sent, ["a at 100"], "the batches");
});
