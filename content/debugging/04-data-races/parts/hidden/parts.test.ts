// Each test checks every rule, in `check`: one put for each part with
// its number and text, the time of the slowest, and receipts in order.
// - Every order of a few parts: "two or three parts".
// - No text, a short last part, equal parts, any delays: "any text".
// - No limit on a part's size or time: "a large part".
// - Nothing is kept between uploads, or shared: "two uploads".
// - No limit on the parts under way: "1,030 parts".
import { count, delay, oneOf, Tally } from "go/scenario";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { upload } from "./upload";

/** Uploads the text to a store that takes these times. */
async function check(
  t: T,
  text: string,
  size: number,
  delays: number[],
  receiptOf = (part: number, data: string) => `${part}:${data}`,
) {
  const start = now();
  const puts = new Tally<string>();
  const got = await upload(text, size, async (part, data) => {
    puts.add(`${part}:${data}`);
    if (delays[part] > 0) await sleep(delays[part]);
    return receiptOf(part, data);
  });
  const parts = delays.map((_, i) =>
    text.slice(i * size, (i + 1) * size),
  );
  const want = parts.map((data, part) => receiptOf(part, data));
  if (!t.equal(got, want, "the receipts")) return;
  if (!t.equal(puts.count(), parts.length, "calls of put")) return;
  for (const [part, data] of parts.entries()) {
    if (puts.count(`${part}:${data}`) !== 1) {
      t.fatal(`Part ${part} was not put once, with its own text.`);
    }
  }
  const slowest = Math.max(0, ...delays);
  if (since(start) !== slowest) {
    t.error(
      `The upload took ${since(start)} ms, and its slowest part takes ${slowest} ms.`,
    );
  }
}

test("two or three parts, in every order", (t) => {
  const text = oneOf("the text", ["abcd", "abcde"]);
  const first = delay("the first part takes", [50, 900]);
  return check(
    t,
    text,
    2,
    text.length > 4 ? [first, 50, 10] : [first, 50],
  );
});

test("any text, whichever part is slowest", (t) => {
  const length = count("character(s)", { max: 12 });
  const size = oneOf("parts of", [3, 1, 2, 20]);
  const text = oneOf("the text is", {
    letters: "abcdefghijkl",
    "emoji and accents": "a📦e\u0301📦📦\ufeff\r\n",
    "all the same": "000000000000",
    "spaces and line ends": " \n a\n\n  b \n ",
  }).slice(0, length);
  const delays = Array.from({ length: Math.ceil(length / size) }, () =>
    delay("a part takes", [10, 0, 0.25, 101, 60_001]),
  );
  const receiptOf = oneOf("receipts", {
    "that differ": (part: number, data: string) => `${part}:${data}`,
    "that are empty": () => "",
  });
  return check(t, text, size, delays, receiptOf);
});

test("a large part may take a day", (t) => {
  const slow = oneOf("the slow part is number", [0, 1]);
  const delays = [0, 1].map((part) => (part === slow ? 86_400_001 : 7));
  return check(
    t,
    "é,".repeat(35_001),
    70_000,
    delays,
    (part) => `${1 - part}`,
  );
});

test("two uploads at once, and another after them", async (t) => {
  const other = new WaitGroup();
  other.go(() => check(t, "abc", 2, [30, 10]), "another upload");
  await sleep(1);
  await check(t, "wxyz", 2, [5, 50]);
  await other.wait();
  await check(t, "abc", 2, [10, 20]);
});

test(
  "1,030 parts are all on their way at once",
  (t) =>
    check(
      t,
      "ab".repeat(1030),
      2,
      Array.from({ length: 1030 }, (_, n) => 50 - (n % 3)),
    ),
  { schedules: 1 },
);
