// The rules, and the tests of each:
// - 800 bytes and 10 allocations a parcel: the visible test, "a train"
// - the same text for any load: "any length", "weights"
// - call after call: "the one before", "any length", "has changed"
// - which fields go in quotes: "are quoted", "not quoted", "any text",
//   "no other character"
// "full of quotes" tries the budgets on dearer loads, and "made-up" the text.
import { readMemStats } from "go/runtime";
import { oneOf } from "go/scenario";
import { test } from "go/testing";
import { manifest } from "./manifest";
import type { Parcel } from "./parcel";

const HEADING = "code,town,contents,kg\n";
const plain = {
  code: "A1",
  town: "Eastport",
  contents: "tea",
  grams: 5,
};

test("a train of 1,000 parcels costs no more for each", (t) => {
  const parcels = Array.from({ length: 1000 }, (_, i) => ({
    code: `RX${1000 + i}`,
    // All different, so that remembering answers saves nothing.
    town: `Port${1000 + i}`,
    contents: i % 10 === 0 ? "cups, jugs" : "linen",
    grams: 1001 + i,
  }));
  const before = readMemStats();
  const text = manifest(parcels);
  const after = readMemStats();
  const bytes = (after.totalAlloc - before.totalAlloc) / 1000;
  const count = (after.mallocs - before.mallocs) / 1000;
  if (bytes > 800) t.error(`${Math.ceil(bytes)} bytes a parcel`);
  if (count > 10) t.error(`${Math.ceil(count)} allocations a parcel`);
  const lines = text.split("\n");
  t.equal(lines.length - 1, 1001, "lines in the manifest");
  t.equal(lines[1000], "RX1999,Port1999,linen,2.000", "the last line");
});

test("commas, quotes and line ends are quoted in any field", (t) => {
  const cases: [Partial<Parcel>, string][] = [
    [{ code: "A,1" }, '"A,1",Eastport,tea'],
    [{ town: "Eastport\nQuay" }, 'A1,"Eastport\nQuay",tea'],
    [
      { contents: '7" and 12" discs' },
      'A1,Eastport,"7"" and 12"" discs"',
    ],
    [{ town: "Quay,", contents: "a,b" }, 'A1,"Quay,","a,b"'],
    [{ contents: "" }, "A1,Eastport,"],
  ];
  for (const [change, want] of cases) {
    const got = manifest([{ ...plain, ...change }]);
    t.equal(got, `${HEADING}${want},0.005\n`, "the quoting");
  }
});

test("a field that was not quoted before is not now", (t) => {
  for (const contents of [" tea ", "cook's tea", "tea\rjam"]) {
    const got = manifest([{ ...plain, contents }]);
    t.equal(got, `${HEADING}A1,Eastport,${contents},0.005\n`);
  }
});

test("a manifest holds nothing of the one before", (t) => {
  manifest([plain, plain]);
  t.equal(manifest([]), HEADING, "the manifest of an empty lorry");
});

test("any text is written rightly in each field, twice running", (t) => {
  const key = oneOf("the field is", ["code", "town", "contents"]);
  const fields = [
    ["", ""],
    [",", '","'],
    ['"', '""""'],
    ["\n", '"\n"'],
    ['"tea"', '"""tea"""'],
    ['a""b', '"a""""b"'],
    ["$&, $1", '"$&, $1"'],
    [`${"x".repeat(1030)},`, `"${"x".repeat(1030)},"`],
    ...[
      "0",
      "__proto__",
      "constructor",
      "=1+1",
      "a;b\tc",
      "a\\n|b",
      "Łódź ☕ 📦",
    ].map((text) => [text, text]),
  ];
  for (const [text, written] of fields) {
    const parcel = { ...plain, [key]: text };
    const want = { ...plain, [key]: written };
    const line = `${want.code},${want.town},${want.contents},0.005\n`;
    if (
      !t.equal(
        manifest([parcel, parcel]),
        HEADING + line + line,
        "the quoting",
      )
    )
      return;
  }
});

test("weights keep their three decimals", (t) => {
  for (const grams of [
    0,
    7,
    50,
    999,
    1000,
    1005,
    12.7,
    999.9,
    1_234_567,
    0.4,
    4.5,
    1000.5,
    1234.5,
    -5,
    -1500,
    2 ** 32 + 1,
    2 ** 42,
  ]) {
    const want = `${HEADING}A1,Eastport,tea,${(grams / 1000).toFixed(3)}\n`;
    t.equal(
      manifest([{ ...plain, grams }]),
      want,
      `a parcel of ${grams} g`,
    );
  }
});

test("a load of any length is listed whole, in order", (t) => {
  for (const length of [1, 1030, 101, 64, 2]) {
    const parcels = Array.from({ length }, (_, i) => ({
      ...plain,
      code: `${length - i}`,
    }));
    const lines = parcels.map(
      ({ code }) => `${code},Eastport,tea,0.005\n`,
    );
    if (manifest(parcels) !== HEADING + lines.join("")) {
      t.fatal(`The manifest of ${length} parcels is not what it was.`);
    }
  }
});

test("no other character puts a field in quotes", (t) => {
  const codes = [
    ...Array(128).keys(),
    0x85,
    0xa0,
    0x12c,
    0x201c,
    0x2028,
  ];
  const contents = String.fromCharCode(...codes).replace(/[,"\n]/g, "");
  for (const [text, written] of [
    [contents, contents],
    [`${contents},`, `"${contents},"`],
  ]) {
    if (
      manifest([{ ...plain, contents: text }]) !==
      `${HEADING}A1,Eastport,${written},0.005\n`
    ) {
      t.fatal(
        "A field of every other character is not written as it was.",
      );
    }
  }
});

test("a load that has changed is listed as it is now", (t) => {
  const parcel = { ...plain };
  const load = [parcel];
  manifest(load);
  Object.assign(parcel, { town: "Quay", grams: 6 });
  const line = "A1,Quay,tea,0.006\n";
  t.equal(manifest(load), HEADING + line, "after a parcel has changed");
  load.push({ ...parcel, contents: "jam" });
  t.equal(
    manifest(load),
    `${HEADING}${line}A1,Quay,jam,0.006\n`,
    "after a parcel is added",
  );
  t.equal(load.length, 2, "parcels left in the load");
});

test("a lorry full of quotes costs no more for each parcel", (t) => {
  for (const [key, text] of [
    ["contents", '12" vinyl records'],
    ["town", "Quay, East\nSide"],
    ["code", '"A" "B" "C" "D" "E"'],
  ]) {
    const parcels = Array.from({ length: 200 }, (_, i) => ({
      ...plain,
      grams: 999.5 + 77 * i,
      [key]: `${i}${text}`,
    }));
    const before = readMemStats();
    manifest(parcels);
    const after = readMemStats();
    const bytes = (after.totalAlloc - before.totalAlloc) / 200;
    const count = (after.mallocs - before.mallocs) / 200;
    const each = `With ${JSON.stringify(text)} in its ${key}, each parcel takes`;
    if (bytes > 800) t.fatal(`${each} ${Math.ceil(bytes)} bytes.`);
    if (count > 10) t.fatal(`${each} ${Math.ceil(count)} allocations.`);
  }
});

test("made-up loads are written as they were", (t) => {
  let seed = 29;
  const below = (n: number) =>
    (seed = (seed * 16_807) % 2_147_483_647) % n;
  const pieces = ["a", "A", ",", '"', "\n", "\r", " ", "1", "$'", "📦"];
  const text = () =>
    Array.from({ length: below(4) }, () => pieces[below(10)]).join("");
  const field = (text: string) =>
    /[,"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  for (let round = 0; round < 20; round++) {
    const load = Array.from({ length: 1 + below(4) }, () => ({
      code: text(),
      town: text(),
      contents: text(),
      grams: (below(4000) - 400) / [1, 2, 1000][below(3)],
    }));
    const lines = load.map(
      ({ code, town, contents, grams }) =>
        `${[code, town, contents].map(field)},${(grams / 1000).toFixed(3)}\n`,
    );
    if (
      !t.equal(manifest(load), HEADING + lines.join(""), "the manifest")
    )
      return;
  }
});
