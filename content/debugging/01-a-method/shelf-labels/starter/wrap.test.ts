import { test } from "go/testing";
import { COLUMNS, printBatch } from "./printer";
import { wrap } from "./wrap";

const products = [
  "Oat milk one litre",
  "Free range eggs box of six",
  "Wholemeal flour stoneground",
  "Red lentils 1 kg",
  "Unsalted butter 250 g",
  "Thick cut orange marmalade",
  "Smoked paprika tin",
  "Mature cheddar matured for a year",
  "Green olives with lemon",
  "Loose leaf breakfast tea",
  "Sea salt flakes",
  "Dark rye bread sliced",
];

test("a long name goes on to a second line", (t) => {
  const lines = wrap("Wholemeal flour stoneground", COLUMNS);
  t.equal(lines, ["Wholemeal flour", "stoneground"]);
});

test("the morning's labels are printed", (t) => {
  const labels = products.map((name) => wrap(name, COLUMNS));
  t.equal(printBatch(labels), products.length, "labels printed");
});
