// Each rule, and the tests for it:
// - brokenRule gives null for right parts: "accept any right way".
// - It notices parts that are not the text: "lost, added or moved".
// - It notices an empty or long part: "wrong size".
// - It notices a cut character, or a cut text that fits: "a cut that".
// - It does all that wherever the fault is: "every way", "many parts".
// - Both know the size of every character: "each width".
// - A seed breaks the original split: "a seed would catch".
// - split keeps the rules for every text and limit: "split keeps".
// "made-up alarms" tries both on longer mixtures, with a fault anywhere.
import { type T, test } from "go/testing";
import { brokenRule } from "./rules";
import { seeds } from "./seeds";
import { split } from "./split";
import { byteLength, isWhole } from "./utf8";

type Case = [text: string, limit: number, parts: string[]];

function fault(...[text, limit, parts]: Case): string | null {
  if (parts.join("") !== text)
    return "the parts do not join up to the text";
  if (parts.includes("")) return "a part is empty";
  if (parts.some((part) => byteLength(part) > limit))
    return "a part is over the limit";
  if (!parts.every(isWhole)) return "a character is cut in two";
  if (byteLength(text) <= limit && parts.length > 1)
    return "a text that fits is cut";
  return null;
}

function show(...[text, limit, parts]: Case): string {
  return `${JSON.stringify(parts)} for ${JSON.stringify(text)} with a limit of ${limit}`;
}

function judge(t: T, cases: Case[]): void {
  for (const [text, limit, parts] of cases) {
    const want = fault(text, limit, parts);
    const got = brokenRule(text, limit, [...parts]);
    if ((got === null) === (want === null)) continue;
    const shown = show(text, limit, parts);
    if (want) t.fatal(`brokenRule accepts ${shown}, but ${want}.`);
    t.fatal(
      `brokenRule says "${got}" of ${shown}, which keeps every rule.`,
    );
  }
}

test("the rules accept any right way to cut", (t) =>
  judge(t, [
    ["", 4, []],
    ["gate", 4, ["gate"]],
    ["😀", 4, ["😀"]],
    ["no power", 6, ["no ", "power"]],
    ["no power", 6, ["no pow", "er"]],
    ["no power", 6, ["n", "o", " p", "ower"]],
    ["ééé", 4, ["éé", "é"]],
    ["a😀世", 4, ["a", "😀", "世"]],
    ["     ", 4, ["    ", " "]],
    ["abababab", 4, ["ab", "ab", "abab"]],
    ["a,b\n\t0\0", 4, ["a,b", "\n\t", "0", "\0"]],
    ["\ufffd\uffff𠮷", 4, ["\ufffd", "\uffff", "𠮷"]],
  ]));

test("the rules notice text that is lost, added or moved", (t) =>
  judge(t, [
    ["gate", 4, []],
    ["no power", 6, ["no", "power"]],
    ["no power", 6, ["no ", " power"]],
    ["no power", 6, ["power", "no "]],
    ["no power", 6, ["no ", "pow"]],
    ["no power", 6, ["power"]],
    ["no power", 6, ["no ", "power", "r"]],
    ["no power", 6, ["no ", "Power"]],
    ["no power ", 6, ["no ", "power"]],
    [" no power", 6, ["no ", "power"]],
    ["no\npower", 6, ["no ", "power"]],
    ["cafe\u0301 ok", 6, ["caf\u00e9", " ok"]],
    ["gate", 4, ["late"]],
    [" ", 4, []],
    ["", 4, ["a"]],
  ]));

test("the rules notice a part of the wrong size", (t) =>
  judge(t, [
    ["", 4, [""]],
    ["gate", 4, ["", "gate"]],
    ["gateways", 4, ["", "gate", "ways"]],
    ["gateways", 4, ["gate", "", "ways"]],
    ["gateways", 4, ["gate", "ways", ""]],
    ["no power", 4, ["no ", "power"]],
    ["ééé ok", 5, ["ééé", " ok"]],
  ]));

test("the rules notice a cut that should not be there", (t) =>
  judge(t, [
    ["ok 😀 go", 8, ["ok \ud83d", "\ude00 go"]],
    ["ok 𠮷 go", 8, ["ok \ud842", "\udfb7 go"]],
    ["no go", 9, ["no ", "go"]],
    ["café", 5, ["ca", "fé"]],
  ]));

/** Every way to cut `text`, even through a character. */
function cuts(text: string): string[][] {
  const ways = [[text]];
  for (let at = 1; at < text.length; at++) {
    for (const rest of cuts(text.slice(at))) {
      ways.push([text.slice(0, at), ...rest]);
    }
  }
  return ways;
}

test("the rules judge every way to cut a short text", (t) => {
  for (const text of ["ab cd", "é世 a", "a😀😀b"]) {
    const size = byteLength(text);
    for (const limit of [4, size - 1, size]) {
      judge(
        t,
        cuts(text).map((parts) => [text, limit, parts]),
      );
    }
  }
});

test("the rules hold for many parts, and for long ones", (t) => {
  const many = Array.from({ length: 101 }, () => "go");
  const endings = [["ok"], [""], ["power"], ["\ud83d", "\ude00"]];
  for (const ending of endings) {
    const parts = [...many, ...ending];
    judge(t, [[parts.join(""), 4, parts]]);
  }
  const long = "x".repeat(300);
  judge(t, [
    [`${long}x`, 300, [long, "x"]],
    [`${long}x`, 300, [`${long}x`]],
    [`${long}x`, 301, [long, "x"]],
  ]);
});

function wantRulesKept(t: T, inputs: [string, number][]): void {
  for (const [text, limit] of inputs) {
    const broken = fault(text, limit, split(text, limit));
    if (broken) {
      t.fatal(
        `There is still an input for which ${broken}. Fuzz again to find it.`,
      );
    }
  }
}

test("split keeps the rules", (t) => {
  const inputs: [string, number][] = [
    ["", 4],
    ["gate", 4],
    ["a 😀", 6],
  ];
  // Each width of character, at each distance from the limit.
  for (const limit of [4, 7]) {
    for (const wide of ["é", "世", "😀"]) {
      for (let fill = 0; fill <= limit; fill++) {
        const word = "x".repeat(fill) + wide;
        inputs.push([word, limit], [` ${word} z`, limit]);
      }
    }
  }
  for (const odd of ["\n", "\t", "\0", "\u0301", "\uffff", "𠮷"]) {
    inputs.push([odd, 4], [`${odd}abc${odd}${odd}d ${odd}`, 4]);
  }
  // One letter with more accents than a part can hold.
  inputs.push([`e${"\u0301".repeat(4)}`, 4]);
  wantRulesKept(t, inputs);
});

test("split keeps the rules for every short text", (t) => {
  const characters = [" ", "x", "é", "世", "😀"];
  let texts = [""];
  for (let length = 1; length <= 4; length++) {
    texts = texts.flatMap((text) =>
      characters.map((next) => text + next),
    );
    // The limits take turns, which keeps this quick.
    wantRulesKept(
      t,
      texts.map((text, at) => [text, 4 + (at % 3)]),
    );
  }
});

test("split keeps the rules for long texts and large limits", (t) => {
  const alarm = "boiler 2 at 140 °C 🔥 ".repeat(6);
  const size = byteLength(alarm);
  const inputs: [string, number][] = [
    ["😀".repeat(101), 4],
    ["世".repeat(1030), 4],
    [" ".repeat(41), 4],
    [` ${"x".repeat(39)}😀`, 40],
    ["x".repeat(257), 257],
  ];
  for (const limit of [17, 40, size - 1, size])
    inputs.push([alarm, limit]);
  for (const [text, limit] of inputs) {
    const broken = fault(text, limit, split(text, limit));
    // The fuzz target stops at a limit of 16, so say what was tried.
    if (broken) {
      t.fatal(
        `For a text of ${byteLength(text)} bytes and a limit of ${limit}, ${broken}.`,
      );
    }
  }
});

test("characters at the edges of each width are measured rightly", (t) => {
  for (const code of [
    0x7f, 0x80, 0xff, 0x7ff, 0x800, 0x2028, 0xd7ff, 0xe000, 0xfeff,
    0x10000, 0x10ffff,
  ]) {
    const edge = String.fromCodePoint(code);
    const text = `${edge}abcd`;
    const size = byteLength(text);
    for (const limit of [size - 1, size]) {
      judge(t, [
        [text, limit, [text]],
        [text, limit, [edge, "abcd"]],
      ]);
      const broken = fault(text, limit, split(text, limit));
      if (broken) {
        t.fatal(
          `For U+${code.toString(16).toUpperCase().padStart(4, "0")} and then "abcd", with a limit of ${limit}, ${broken}.`,
        );
      }
    }
  }
  judge(t, [
    ["abcd\udbff\udfff", 7, ["abcd\udbff", "\udfff"]],
    ["abc\ud800\udc00", 6, ["abc\ud800", "\udc00"]],
  ]);
});

/** The splitter as it was before any repair. */
function original(text: string, limit: number): string[] {
  const parts: string[] = [];
  let part = "";
  for (let at = 0; at < text.length; at++) {
    const next = text[at];
    if (byteLength(part + next) > limit) {
      const cut = part.lastIndexOf(" ") + 1 || part.length;
      parts.push(part.slice(0, cut));
      part = part.slice(cut);
    }
    part += next;
  }
  if (part !== "") parts.push(part);
  return parts;
}

test("a seed would catch the old splitter if it came back", (t) => {
  const caught = seeds.some(
    ([text, limit]) =>
      limit >= 4 &&
      limit <= 16 &&
      isWhole(text) &&
      fault(text, limit, original(text, limit)),
  );
  if (!caught) {
    t.error(
      "The original split passes on every seed. Add an input that the fuzzer found to seeds.ts.",
    );
  }
});

test("made-up alarms are split, and judged, by the rules", (t) => {
  let seed = 41;
  const below = (n: number) =>
    (seed = (seed * 16_807) % 2_147_483_647) % n;
  const pieces = [
    " ",
    " ",
    "x",
    "pump",
    "é",
    "世",
    "😀",
    "𠮷",
    "\r\n",
    "\u200d",
    "\u00a0",
    "\\",
    ",",
  ];
  for (let round = 0; round < 40; round++) {
    const limit = 4 + below(20);
    const text = Array.from(
      { length: 1 + below(16) },
      () => pieces[below(pieces.length)],
    ).join("");
    const broken = fault(text, limit, split(text, limit));
    if (broken)
      t.fatal(
        `For ${JSON.stringify(text)} with a limit of ${limit}, ${broken}.`,
      );
    const parts: string[] = [];
    for (let at = 0; at < text.length;) {
      parts.push(text.slice(at, (at += 1 + below(limit >> 1))));
    }
    const whole = [...text];
    const at = below(whole.length);
    const changed = (...others: string[]) => [
      ...whole.slice(0, at),
      ...others,
      ...whole.slice(at + 1),
    ];
    for (const each of [
      parts,
      whole,
      changed(),
      changed("y"),
      changed("", whole[at]),
    ]) {
      judge(t, [[text, limit, each]]);
    }
  }
});
