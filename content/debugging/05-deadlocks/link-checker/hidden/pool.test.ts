import { Atomic } from "go/atomic";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { checkLinks } from "./checker";

/** Checks links whose probes take these times. Gives the ms taken. */
async function check(t: T, workers: number, delays: number[]) {
  const start = now();
  const links = delays.map((_, i) => `/page/${i}`);
  const answeredAt = delays.map(() => new Atomic(-1));
  const [busy, probes] = [new Atomic(0), new Atomic(0)];
  const rows: string[] = [];

  async function probe(link: string) {
    const i = links.indexOf(link);
    probes.add(1);
    if (busy.add(1) > workers && !t.failed()) {
      t.error(`More than ${workers} probes ran at once.`);
    }
    await sleep(delays[i]);
    busy.add(-1);
    answeredAt[i].store(since(start));
    return i % 3 !== 0;
  }

  await checkLinks(links, workers, probe, (link, works) => {
    rows.push(`${link} ${works}`);
    const due = answeredAt[links.indexOf(link)].load();
    if (since(start) !== due && !t.failed()) {
      t.error(
        `A probe answered at ${due} ms, but was reported at ${since(start)} ms.`,
      );
    }
  });
  if (t.failed()) t.failNow();
  const want = links.map((link, i) => `${link} ${i % 3 !== 0}`);
  t.equal(rows.sort(), want.sort(), "the rows, sorted");
  t.equal(probes.load(), links.length, "probes made");
  return since(start);
}

test("three workers share nine links", async (t) => {
  const ms = await check(t, 3, new Array(9).fill(100));
  t.equal(ms, 300, "ms for nine probes of 100 ms, three at a time");
});

test("a slow link holds up no other row", async (t) => {
  const ms = await check(t, 2, [5000, 10, 10, 10]);
  t.equal(ms, 5000, "ms until the last row");
});

test("a site with no links", (t) => check(t, 2, []));
