// Every test checks every rule. The one that presses hardest on each:
// - polled once, and shown once: "three monitors"
// - shown the moment that it answers, however slow: "any delays"
// - returns as soon as the last has answered: "any delays"
// - those that are down, in order: "three monitors"
// - whatever their names, and with another refresh under way: "the same
//   name", "two boards"
// - any number: "any delays" from none up, and "1,025 monitors"
import { count, delay, maybe, oneOf, Tally } from "go/scenario";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { refresh } from "./board";

/** Refreshes monitors that answer after these delays. */
async function check(
  t: T,
  delays: number[],
  isUp: (i: number) => boolean,
) {
  const start = now();
  const polled = new Tally<string>();
  const lit = new Tally<string>();
  // Neither sorting the names nor making them keys keeps their order.
  const services = delays.map((ms, i) => ({
    name: String((i * 700 + 900) % 1031),
    ms,
    up: isUp(i),
  }));
  const byName = new Map(services.map((each) => [each.name, each]));
  const monitors = services.map(({ name, ms, up }) => ({
    name,
    async poll() {
      polled.add(name);
      if (ms > 0) await sleep(ms);
      return up;
    },
  }));

  const down = await refresh(monitors, (name, up) => {
    const service = byName.get(name);
    if (!service) t.error(`There is no lamp for ${name}.`);
    else if (up !== service.up)
      t.error(`The lamp for monitor ${name} is wrong.`);
    lit.add(name);
  });

  for (const { name, ms } of services) {
    const [at] = lit.times(name);
    if (at === undefined) {
      t.fatal(
        `refresh returned at ${since(start)} ms, and had not shown a monitor that answers in ${ms} ms.`,
      );
    }
    if (at - start !== ms) {
      t.fatal(
        `A monitor can answer in ${ms} ms, but its lamp was lit at ${at - start} ms.`,
      );
    }
    if (lit.count(name) > 1)
      t.fatal("A monitor was shown more than once.");
    if (polled.count(name) !== 1)
      t.fatal(`A monitor was polled ${polled.count(name)} times.`);
  }
  const slowest = Math.max(0, ...delays);
  if (since(start) !== slowest) {
    t.fatal(
      `refresh returned at ${since(start)} ms, and the last answer is due at ${slowest} ms.`,
    );
  }
  const want = services.filter(({ up }) => !up).map(({ name }) => name);
  t.equal(down, want, "the services that are down");
}

test("three monitors that are down, answering together or last first", (t) =>
  check(
    t,
    oneOf("they answer", {
      "last first": [30, 20, 10],
      "at once": [0, 0, 0],
      together: [10, 10, 5],
    }),
    () => false,
  ));

test("a few monitors, with any delays", async (t) => {
  const length = count("monitor(s)", { max: 5 });
  const delays = Array.from({ length }, () =>
    delay("a poll takes", [10, 0, 0.5, 1001, 86_400_001]),
  );
  const up = delays.map((_, i) => maybe(`number ${i + 1} is up`));
  await check(t, delays, (i) => up[i]);
  if (maybe("the board is refreshed again"))
    await check(t, delays, (i) => !up[i]);
});

test("monitors with the same name, or an odd one, are each polled and listed", async (t) => {
  const names = ["db", "__proto__", "db", "", "db"];
  const [polled, lit] = [new Tally<number>(), new Tally<string>()];
  const monitors = names.map((name, i) => ({
    name,
    async poll() {
      polled.add(i);
      await sleep(50 - i);
      return i === 2;
    },
  }));
  const down = await refresh(monitors, (name, up) =>
    lit.add(`${name} ${up}`),
  );
  t.equal(down, names.toSpliced(2, 1), "the services that are down");
  t.equal(
    names.map((_, i) => polled.count(i)),
    [1, 1, 1, 1, 1],
    "polls of each monitor",
  );
  t.equal(
    [lit.count("db true"), lit.count("db false"), lit.count()],
    [1, 2, 5],
    "calls of show for db up, for db down, and in all",
  );
  await sleep(1);
  t.equal(
    await refresh(monitors, () => {}),
    names.toSpliced(2, 1),
    "the services that are down, from the same list again",
  );
});

test("two boards are refreshed at once", async (t) => {
  await Promise.all([
    check(t, [30, 10], () => false),
    sleep(5).then(() => check(t, [7], () => true)),
  ]);
});

test(
  "1,025 monitors",
  (t) =>
    check(
      t,
      Array.from({ length: 1025 }, (_, i) => 50 - (i % 7)),
      (i) => i % 100 !== 24,
    ),
  { schedules: 3 },
);
