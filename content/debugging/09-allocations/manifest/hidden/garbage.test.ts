import { readMemStats } from "go/runtime";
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
    town: "Eastport",
    contents: i % 10 === 0 ? "cups, jugs" : "linen",
    grams: 2000,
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
  t.equal(lines[1000], "RX1999,Eastport,linen,2.000", "the last line");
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
