import { readMemStats } from "go/runtime";
import { benchmark, test } from "go/testing";
import { manifest } from "./manifest";
import type { Parcel } from "./parcel";

function load(count: number): Parcel[] {
  return Array.from({ length: count }, (_, i) => ({
    code: `PX${1000 + i}`,
    town: "Northbridge",
    contents: i % 10 === 0 ? "nuts, bolts" : "books",
    grams: 250 + i,
  }));
}

test("a full lorry makes little garbage", (t) => {
  const parcels = load(200);
  const before = readMemStats();
  manifest(parcels);
  const after = readMemStats();
  const bytes = (after.totalAlloc - before.totalAlloc) / 200;
  const count = (after.mallocs - before.mallocs) / 200;
  if (bytes > 800) t.error(`${Math.ceil(bytes)} bytes a parcel`);
  if (count > 10) t.error(`${Math.ceil(count)} allocations a parcel`);
});

test("a comma is put in quotes", (t) => {
  const want = [
    "code,town,contents,kg\n",
    'PX1000,Northbridge,"nuts, bolts",0.250\n',
    "PX1001,Northbridge,books,0.251\n",
  ];
  t.equal(manifest(load(2)), want.join(""));
});

benchmark("200 parcels", (b) => {
  const parcels = load(200);
  while (b.loop()) manifest(parcels);
});
