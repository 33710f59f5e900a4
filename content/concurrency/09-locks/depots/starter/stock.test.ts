import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { Records } from "./records";
import { Stock } from "./stock";

const opening = { north: 50, harbour: 30, airport: 20 };

test("a total taken during a move is right", async (t) => {
  const stock = new Stock(new Records(opening));
  const clerks = new WaitGroup();
  clerks.go(() => stock.move("north", "harbour", 15), "mover");
  await sleep(15);
  t.equal(await stock.total(), 100, "the total");
  await clerks.wait();
});

test("three totals take no longer than one", async (t) => {
  const stock = new Stock(new Records(opening));
  const start = now();
  const clerks = new WaitGroup();
  for (let i = 0; i < 3; i++) clerks.go(() => stock.total());
  await clerks.wait();
  if (since(start) > 30) {
    t.error(`They took ${since(start)} ms, and one takes 30.`);
  }
});
