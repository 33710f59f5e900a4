import { Atomic } from "go/atomic";
import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { Kiosk } from "./kiosk";
import type { Outside } from "./outside";

const each = (n: number) =>
  new Map(["tea", "bun"].map((item) => [item, n]));

function open(count: number, outside: Partial<Outside>): Kiosk {
  const list = { edition: 1, pence: each(150) };
  const idle = {
    print: () => sleep(2),
    report: () => sleep(40),
    fetchPrices: async () => list,
  };
  return new Kiosk({ ...idle, ...outside }, each(count), list);
}

test("three customers, two buns and one printer", async (t) => {
  const printing = new Atomic(0);
  const printed = new Atomic(0);
  const sold = new Atomic(0);
  const kiosk = open(2, {
    async print() {
      if (printing.add(1) > 1) t.error("Two receipts print at once.");
      await sleep(2);
      printing.add(-1);
      printed.add(1);
    },
  });
  const tills = new WaitGroup();
  for (let i = 0; i < 3; i++) {
    tills.go(async () => {
      if (await kiosk.sell("bun")) sold.add(1);
    });
  }
  await tills.wait();
  t.equal(sold.load(), 2, "buns sold");
  t.equal(printed.load(), 2, "receipts printed");
});

test("a stocktake gives the counts of one moment", async (t) => {
  const told = { tea: new Atomic(-1), bun: new Atomic(-1) };
  const kiosk = open(5, {
    async report(item, left) {
      await sleep(40);
      told[item as "tea" | "bun"].store(left);
    },
  });
  const till = new WaitGroup();
  till.go(async () => {
    await sleep(10);
    await kiosk.sell("tea");
    await kiosk.sell("bun");
  });
  await kiosk.stocktake();
  const [tea, bun] = [told.tea.load(), told.bun.load()];
  await till.wait();
  if (tea < 0 || bun < 0) {
    t.fatal("stocktake returned before every item was reported.");
  }
  if (!["5 5", "4 5", "4 4"].includes(`${tea} ${bun}`)) {
    t.error(
      `The report has ${tea} teas and ${bun} buns, which the kiosk never held together.`,
    );
  }
});

test("a slow old price list does not replace a newer one", async (t) => {
  const edition = new Atomic(1);
  const receipt = new Atomic("");
  const kiosk = open(5, {
    print: async (text) => receipt.store(text),
    async fetchPrices() {
      const n = edition.add(1);
      await sleep(n === 2 ? 300 : 20);
      return { edition: n, pence: each(100 * n) };
    },
  });
  const office = new WaitGroup();
  office.go(() => kiosk.reprice());
  await sleep(10);
  office.go(() => kiosk.reprice());
  await sleep(10);
  const start = now();
  await kiosk.sell("tea");
  if (since(start) > 10) t.error("A sale waited for the new prices.");
  await office.wait();
  await kiosk.sell("tea");
  t.equal(receipt.load(), "tea 300p", "the receipt after both");
});

test("a sale at the instant that new prices arrive", async (t) => {
  const receipt = new Atomic("");
  const kiosk = open(5, {
    print: async (text) => receipt.store(text),
    async fetchPrices() {
      await sleep(20);
      return { edition: 2, pence: each(200) };
    },
  });
  const till = new WaitGroup();
  till.go(async () => {
    await sleep(20);
    await kiosk.sell("bun");
  });
  await kiosk.reprice();
  await till.wait();
  await kiosk.sell("tea");
  t.equal(receipt.load(), "tea 200p", "the next receipt");
});
