import { WaitGroup } from "go/sync";
import { test } from "go/testing";
import { now, since, sleep } from "go/time";
import { Kiosk } from "./kiosk";

const ITEMS = ["tea", "bun", "map"];
const each = (n: number) => new Map(ITEMS.map((item) => [item, n]));

function open(count: number): Kiosk {
  const outside = {
    print: () => sleep(2),
    report: () => sleep(40),
    async fetchPrices() {
      await sleep(80);
      return { edition: 2, pence: each(160) };
    },
  };
  return new Kiosk(outside, each(count), {
    edition: 1,
    pence: each(150),
  });
}

test("no sale takes more than 10 ms", async (t) => {
  const kiosk = open(10);
  const tasks = new WaitGroup();

  async function till(item: string) {
    for (const pause of [20, 200]) {
      await sleep(pause);
      const start = now();
      await kiosk.sell(item);
      const ms = since(start);
      if (ms > 10) t.error(`A sale of ${item} took ${ms} ms.`);
    }
  }

  async function office() {
    await sleep(10);
    await kiosk.stocktake();
    await sleep(85);
    await kiosk.reprice();
  }

  for (const item of ITEMS) tasks.go(() => till(item), `${item} till`);
  tasks.go(office);
  await tasks.wait();
});
