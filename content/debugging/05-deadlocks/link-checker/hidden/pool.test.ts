// `check` holds every test to all of these rules:
// - each link is probed once
// - `workers` probes at a time while links are left, and never more
// - each link is reported as soon as its probe answers
// - no two tasks report at once (`rows` would race)
// - it returns with the last report, and leaves no task
// "two workers" and "no links" are proved, "any site" varies the counts
// and delays, "a large site" stands for any number of links and
// "a large pool" for any number of workers, and of calls. In "one slow
// probe" the rest go past it.
// A link that is listed twice counts as two: "look alike".
import { numGoroutine } from "go/runtime";
import { count, delay, Tally } from "go/scenario";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, sleep } from "go/time";
import { checkLinks } from "./checker";

/** Checks links whose probes take these times, in any order. */
async function run(t: T, workers: number, delays: number[]) {
  // The empty link is a page's link to itself.
  const links = delays.map((_, i) => (i === 1 ? "" : `/${i}`));
  const places = new Map(links.map((link, i) => [link, i]));
  const [asked, answered] = [new Tally<string>(), new Tally<string>()];
  const rows: [link: string, works: boolean, at: number][] = [];
  const start = now();

  async function probe(link: string) {
    const i = places.get(link) ?? t.fatal(`${link} is not a link.`);
    asked.add(link);
    if (delays[i] > 0) await sleep(delays[i]);
    answered.add(link);
    return i % 3 !== 0;
  }

  await checkLinks([...links], workers, probe, (link, works) => {
    rows.push([link, works, now()]);
  });
  const returned = now();

  const unreported = new Set(links);
  for (const [link, works, at] of rows) {
    if (asked.count(link) !== 1) {
      t.fatal(`"${link}" was probed ${asked.count(link)} times.`);
    }
    if (!unreported.delete(link)) t.fatal(`"${link}" has two rows.`);
    if (works !== (places.get(link)! % 3 !== 0)) {
      t.fatal(`The row of "${link}" is not what its probe said.`);
    }
    const [due] = answered.times(link);
    if (at !== due) {
      t.fatal(
        `A probe answered at ${due} ms, but was reported at ${at} ms.`,
      );
    }
  }
  for (const link of unreported) {
    t.fatal(`checkLinks returned with no row for "${link}".`);
  }

  // Whatever the order, each answer makes room for one more probe.
  const ends = answered.times();
  asked.times().forEach((at, n) => {
    const due = n < workers ? start : ends[n - workers];
    if (at < due) t.fatal(`More than ${workers} probes ran at once.`);
    if (at > due) {
      t.fatal(
        `At ${due} ms links were left, but fewer than ${workers} probes were under way.`,
      );
    }
  });
  t.equal(
    returned,
    ends.at(-1) ?? start,
    "ms until checkLinks returned",
  );
}

async function check(t: T, workers: number, delays: number[]) {
  const before = numGoroutine();
  await run(t, workers, delays);
  await sleep(1);
  t.equal(numGoroutine() - before, 0, "tasks left behind");
}

test("two workers share three links", (t) =>
  check(t, 2, [delay("the first probe takes", [7, 14]), 7, 7]));

test("a site with no links", (t) => check(t, 2, []));

test("any site is checked, by any number of workers", (t) => {
  const workers = count("worker(s)", { min: 1, max: 4 });
  const length = count("link(s)", { max: 7 });
  const takes = () => delay("a probe takes", [7, 0, 14, 0.5, 60_001]);
  return check(t, workers, Array.from({ length }, takes));
});

test(
  "a large site: 1,140 links and 103 workers",
  (t) =>
    check(
      t,
      103,
      Array.from({ length: 1140 }, (_, i) =>
        i === 0 ? 1001 : 7 + (i % 5),
      ),
    ),
  { schedules: 1 },
);

test(
  "one slow probe holds up none of the rest",
  (t) => check(t, 2, [86_400_001, ...new Array<number>(40).fill(7)]),
  { schedules: 3 },
);

test(
  "a large pool of 260 workers, with other sites beside and after it",
  async (t) => {
    const other = new WaitGroup();
    other.go(
      () => run(t, 260, new Array<number>(261).fill(7)),
      "a large pool",
    );
    await sleep(1);
    await run(t, 1, [3, 3]);
    await other.wait();
    await run(t, 1, [3]);
  },
  { schedules: 1 },
);

test(
  "links that look alike, or are the same, each get a row",
  async (t) => {
    const links = [
      "/a",
      "/A",
      "/a/",
      "/a#top",
      " /a",
      "/a",
      "0",
      "__proto__",
      "/a",
      "0",
    ];
    for (const workers of [1, 3, 10, 11]) {
      const asked = new Tally<string>();
      const rows: string[] = [];
      const start = now();
      await checkLinks(
        [...links],
        workers,
        async (link) => {
          asked.add(link);
          await sleep(7);
          return link === "/a";
        },
        (link, works) => void rows.push(`${link}: ${works}`),
      );
      const want = links.map((link) => `${link}: ${link === "/a"}`);
      if (!t.equal(rows.sort(), want.sort(), "the rows, sorted"))
        return;
      for (const link of links) {
        const listed = links.filter((each) => each === link).length;
        if (asked.count(link) !== listed) {
          t.fatal(
            `Probes of "${link}" come to ${asked.count(link)}, and its places in the list to ${listed}.`,
          );
        }
      }
      t.equal(
        now() - start,
        7 * Math.ceil(links.length / workers),
        `ms for ten probes of 7 ms, ${workers} at a time`,
      );
    }
  },
  { schedules: 2 },
);
