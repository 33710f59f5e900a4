import { type T, test } from "go/testing";
import { wrap } from "./wrap";

function check(t: T, text: string, width: number, want: string[]) {
  t.helper();
  t.equal(wrap(text, width), want, `wrap("${text}", ${width})`);
}

test("a word that is one too many goes on the next line", (t) => {
  check(t, "plum jam", 7, ["plum", "jam"]);
  check(t, "a jar of plum jam", 7, ["a jar", "of plum", "jam"]);
});

test("words that fill a line exactly stay on it", (t) => {
  check(t, "plum jam", 8, ["plum jam"]);
  check(t, "hot mustard in a jar", 11, ["hot mustard", "in a jar"]);
});

test("a word as wide as the label leaves no empty line", (t) => {
  check(t, "pepper mill", 6, ["pepper", "mill"]);
  check(t, "red pepper", 6, ["red", "pepper"]);
});

test("a word wider than the label is cut", (t) => {
  check(t, "elderflower tea", 8, ["elderflo", "wer tea"]);
  check(t, "figs", 1, ["f", "i", "g", "s"]);
});

test("no text gives no lines", (t) => check(t, "", 16, []));
