// The rules, and the tests of each:
// - no line is too long: "one too many"
// - none is empty: "no empty line", "no text", "spare spaces"
// - as many words as fit, with one space: "exactly", "spare spaces"
// - a wide word is cut as before: "is cut"
// "any three words", "every short text", "any letters" and "a long text"
// check them all, for any width.
// - only a space separates words, and `.length` measures them: "made-up"
import { oneOf } from "go/scenario";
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

test("spare spaces are left out", (t) => {
  check(t, "  plum   jam ", 8, ["plum jam"]);
  check(t, "plum  jam", 4, ["plum", "jam"]);
  check(t, "   ", 2, []);
});

/** The lines that the rules give for these words. */
function linesOf(words: string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    for (let at = 0; at < word.length; at += width) {
      const piece = word.slice(at, at + width);
      const last = lines.at(-1);
      if (last && last.length + piece.length < width) {
        lines[lines.length - 1] = `${last} ${piece}`;
      } else lines.push(piece);
    }
  }
  return lines;
}

test("any three words, at any width", (t) => {
  const width = oneOf("a width of", [1, 2, 3, 5, 16]);
  const lengths = new Set([
    1,
    2,
    width - 2,
    width - 1,
    width,
    width + 1,
    2 * width,
    2 * width + 1,
  ]);
  const words = [...lengths]
    .filter((n) => n > 0)
    .map((n) => "0123456789".repeat(4).slice(0, n));
  for (const a of words) {
    for (const b of words) {
      for (const c of ["0", words[words.length - 1]]) {
        check(t, `${a} ${b} ${c}`, width, linesOf([a, b, c], width));
        if (t.failed()) return;
      }
    }
  }
});

test("every short text of letters and spaces", (t) => {
  let texts = [""];
  for (const letter of "abcde") {
    texts = texts.flatMap((text) => [text + letter, `${text} `]);
    for (const text of texts) {
      for (const width of [1, 2, 3, 4, 16]) {
        check(t, text, width, linesOf(text.split(" "), width));
        if (t.failed()) return;
      }
    }
  }
});

test("any letters make a word, and any run of spaces a gap", (t) => {
  for (const text of [
    "jam jam jamjam jam",
    "sugar-free, 1/2 lb. (£0.99)",
    "Crème BRÛLÉE $& 0 a|b",
    "a jar     of  elderflowers   tea",
  ]) {
    for (const width of [3, 8, 40]) {
      check(t, text, width, linesOf(text.split(" "), width));
      if (t.failed()) return;
    }
  }
});

test("a long text loses nothing", (t) => {
  const words = Array.from({ length: 1030 }, (_, n) => `${n}`);
  words.push("x".repeat(1100));
  for (const width of [7, 1030]) {
    const got = wrap(words.join(" "), width);
    if (JSON.stringify(got) !== JSON.stringify(linesOf(words, width))) {
      t.fatal(
        `A text of 1,031 words, one very long, is wrapped wrongly at a width of ${width}.`,
      );
    }
  }
});

test("made-up texts, with tabs and other odd characters", (t) => {
  let seed = 11;
  const below = (n: number) =>
    (seed = (seed * 16_807) % 2_147_483_647) % n;
  const pieces = [
    " ",
    " ",
    "  ",
    "a",
    "Jam",
    "0",
    "-",
    "\t",
    "\n",
    "\u00a0",
    "e\u0301",
    "📦",
    "elderflower",
  ];
  for (let round = 0; round < 70; round++) {
    const text = Array.from(
      { length: below(12) },
      () => pieces[below(pieces.length)],
    ).join("");
    const width = round % 10 === 9 ? 65_537 : 1 + below(18);
    const call = `wrap(${JSON.stringify(text)}, ${width})`;
    if (
      !t.equal(wrap(text, width), linesOf(text.split(" "), width), call)
    )
      return;
  }
});
