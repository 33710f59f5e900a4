import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { Records } from "./records";
import { Stock } from "./stock";

const opening = { quarry: 8, mill: 5, yard: 0 };

function onDisk(records: Records): Promise<number[]> {
  return Promise.all(records.depots.map((each) => records.read(each)));
}

test("a move that begins during a total", async (t) => {
  const stock = new Stock(new Records(opening));
  const clerks = new WaitGroup();
  clerks.go(async () => {
    await sleep(5);
    await stock.move("quarry", "yard", 3);
  });
  clerks.go(async () => {
    await sleep(15);
    const crates = await stock.count("yard");
    if (crates !== 0 && crates !== 3) {
      t.error(`The yard holds 0 and then 3, but count gave ${crates}.`);
    }
  });
  t.equal(await stock.total(), 13, "the total");
  await clerks.wait();
  t.equal(await stock.count("yard"), 3, "the yard after the move");
});

test("two clerks want the same crates", async (t) => {
  const records = new Records(opening);
  const stock = new Stock(records);
  const moved = new Atomic(0);
  const clerks = new WaitGroup();
  for (let i = 0; i < 2; i++) {
    clerks.go(() =>
      stock.move("quarry", "yard", 6).then(
        () => moved.add(1),
        () => {},
      ),
    );
  }
  await clerks.wait();
  if (!t.equal(moved.load(), 1, "moves of 6 crates out of 8")) return;
  t.equal(await onDisk(records), [2, 5, 6], "the records");
});

test("moves in opposite directions both happen", async (t) => {
  const records = new Records(opening);
  const stock = new Stock(records);
  const clerks = new WaitGroup();
  clerks.go(() => stock.move("quarry", "mill", 1));
  clerks.go(() => stock.move("mill", "quarry", 5));
  await clerks.wait();
  t.equal(await onDisk(records), [12, 1, 0], "the records");
});

test("work goes on after a refused move", async (t) => {
  const records = new Records(opening);
  const stock = new Stock(records);
  await stock.move("mill", "yard", 6).then(
    () => t.error("A move of 6 crates out of 5 did not throw."),
    () => {},
  );
  await stock.move("mill", "yard", 5);
  t.equal(await onDisk(records), [8, 0, 5], "the records");
});

test("counts do not wait for a total, or for each other", async (t) => {
  const stock = new Stock(new Records(opening));
  const start = now();
  const clerks = new WaitGroup();
  clerks.go(() => stock.total());
  for (let i = 0; i < 2; i++) {
    clerks.go(async () => {
      t.equal(await stock.count("quarry"), 8, "the count");
      if (since(start) > 10) {
        t.error(`A count took ${since(start)} ms. One read takes 10.`);
      }
    });
  }
  await clerks.wait();
});
