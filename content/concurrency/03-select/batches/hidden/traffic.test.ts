import { test } from "go/testing";
import { replay } from "./replay";

test("later lines do not extend the first line's wait", async (t) => {
  const sent = await replay({ a: 30, b: 90, c: 150, d: 210 }, 600);
  t.equal(sent, ["a b at 130", "c d at 250"], "the batches");
});

test("the batch after a full one gets its whole wait", async (t) => {
  const sent = await replay({ a: 0, b: 5, c: 5, d: 5, e: 70 }, 400);
  t.equal(sent, ["a b c d at 5", "e at 170"], "the batches");
});

test("nothing goes out during a quiet minute", async (t) => {
  const sent = await replay(
    { a: 0, b: 0, c: 0, d: 0, e: 60_007 },
    61_000,
  );
  t.equal(sent, ["a b c d at 0", "e at 60107"], "the batches");
});

test("closing the log sends what is left at once", async (t) => {
  const sent = await replay({ a: 10, b: 20 }, 45);
  t.equal(sent, ["a b at 45"], "the batches");
});

test("a blank line is not the end of the log", async (t) => {
  const sent = await replay({ a: 0, "": 10, b: 20, c: 30 }, 50);
  t.equal(sent, ["a  b c at 30"], "the batches");
});

test("an empty log gives no batches", async (t) => {
  t.equal(await replay({}, 250), [], "the batches");
});
