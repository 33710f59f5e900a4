import { test } from "go/testing";
import { parsePages } from "./pages";

function outcome(body: () => unknown): unknown {
  try {
    return body();
  } catch (error) {
    return error instanceof RangeError
      ? "RangeError"
      : error instanceof SyntaxError
        ? "SyntaxError"
        : "another error";
  }
}

const span = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);

for (const last of [1, 5, 12]) {
  test(
    "every part, up to page " + last,
    (t) => {
      const check = (text: string, from: number, to: number) =>
        t.equal(
          outcome(() => parsePages(text, last)),
          from >= 1 && from <= to && to <= last
            ? span(from, to)
            : "RangeError",
          text,
        );
      for (const from of span(0, last + 2)) {
        check("" + from, from, from);
        if (from <= last) check(from + "-", from, last);
        for (const to of span(0, last + 2))
          check(from + "-" + to, from, to);
      }
    },
    { schedules: 1 },
  );
}

test("lists", (t) => {
  t.equal(parsePages("10,9,2", 12), [2, 9, 10]);
  t.equal(parsePages("  1 ,  5-6 , 11-  ", 12), [1, 5, 6, 11, 12]);
  t.equal(parsePages("3,3", 12), [3]);
  t.equal(parsePages("4-6,1,2-5,1", 12), span(1, 6));
  t.equal(parsePages("11-,2", 12), [2, 11, 12]);
  t.equal(parsePages("99-101", 120), [99, 100, 101]);
  for (const text of ["1,13", "0,1", "1,5-3,7"])
    t.equal(
      outcome(() => parsePages(text, 12)),
      "RangeError",
      text,
    );
});

test("nonsense", (t) => {
  for (const part of [
    "",
    " ",
    "3x",
    "x3",
    "x",
    "-",
    "-3",
    "1-2-3",
    "1--2",
    "1-x",
    "1-2x",
    "1.5",
    "1 2",
    "1 - 2",
    "+1",
    "1e1",
    "1;2",
  ]) {
    for (const text of [
      part,
      "1," + part,
      part + ",1",
      "1," + part + ",2",
    ]) {
      t.equal(
        outcome(() => parsePages(text, 12)),
        "SyntaxError",
        text,
      );
    }
  }
});
