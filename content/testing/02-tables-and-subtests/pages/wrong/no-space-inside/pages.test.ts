import * as assert from "go/assert";
import { test } from "go/testing";
import { parsePages } from "./pages";

const table: Record<
  string,
  number[] | typeof SyntaxError | typeof RangeError
> = {
  "7": [7],
  "1": [1],
  "12": [12],
  "2-4": [2, 3, 4],
  "4-4": [4],
  "1-2": [1, 2],
  "10-12": [10, 11, 12],
  "9-": [9, 10, 11, 12],
  "12-": [12],
  "11-,2": [2, 11, 12],
  " 1 , 5 ": [1, 5],
  "  2-3  ,  11-  ": [2, 3, 11, 12],
  "1,3,5,7": [1, 3, 5, 7],
  "10,9,2": [2, 9, 10],
  "5,1": [1, 5],
  "3,3": [3],
  "1-3,2-4": [1, 2, 3, 4],
  "2,5,2": [2, 5],
  "": SyntaxError,
  " ": SyntaxError,
  "1,,2": SyntaxError,
  "1,": SyntaxError,
  ",1": SyntaxError,
  "3x": SyntaxError,
  x3: SyntaxError,
  x: SyntaxError,
  "-3": SyntaxError,
  "-": SyntaxError,
  "1-2-3": SyntaxError,
  "1--3": SyntaxError,
  "1-x": SyntaxError,
  "1-3x": SyntaxError,
  "1.5": SyntaxError,
  "+1": SyntaxError,
  "1e1": SyntaxError,
  "1;2": SyntaxError,
  "2,3x": SyntaxError,
  "0": RangeError,
  "13": RangeError,
  "0-3": RangeError,
  "0-": RangeError,
  "11-13": RangeError,
  "4-3": RangeError,
  "9-2": RangeError,
  "10-9": RangeError,
  "3-0": RangeError,
  "1,13": RangeError,
  "1,0": RangeError,
  "100": RangeError,
  "13-": RangeError,
  "20-": RangeError,
};

test("a document of twelve pages", (t) => {
  for (const [text, want] of Object.entries(table)) {
    if (Array.isArray(want)) t.equal(parsePages(text, 12), want, text);
    else assert.throws(t, () => parsePages(text, 12), want);
  }
});

test("other lengths", (t) => {
  t.equal(parsePages("1-", 1), [1]);
  t.equal(parsePages("99-, 20", 101), [20, 99, 100, 101]);
  assert.throws(t, () => parsePages("4", 3), RangeError);
});
