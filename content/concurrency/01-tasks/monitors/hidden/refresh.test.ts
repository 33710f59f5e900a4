// Every test checks every rule. The one that presses hardest on each:
// - polled once, and shown once: "three monitors"
// - shown the moment that it answers, however slow: "any delays"
// - returns as soon as the last has answered: "any delays"
// - those that are down, in order: "three monitors"
// - whatever their names, and with another refresh under way: "the same
//   name", "two boards"
// - any number: "any delays" from none up, and "1,025 monitors"
// - whatever earlier refreshes found, and with monitors that are
//   instances of a class: "again and again"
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
      (i) => i % 3 === 2,
    ),
  { schedules: 3 },
);

/** Answers from a script, and needs its `this` to do so. */
class Scripted {
  readonly polls = new Tally();
  readonly name: string;
  readonly answer: (poll: number) => { ms: number; up: boolean };

  constructor(name: string, answer: Scripted["answer"]) {
    this.name = name;
    this.answer = answer;
  }

  async poll(): Promise<boolean> {
    const { ms, up } = this.answer(this.polls.count());
    this.polls.add();
    await sleep(ms);
    return up;
  }
}

test(
  "the same monitors are refreshed again and again, and twice at once",
  async (t) => {
    const names = [
      "web",
      "Web",
      "web ",
      "API",
      "db-10",
      "db-9",
      "db",
      "0",
      "a,b",
      "toString",
      "Éze",
      "eu-west/payments",
    ];
    // Some stay as they are, and the others change every few rounds.
    const answer = (i: number, round: number) => ({
      ms:
        i === 1 && round === 2
          ? 30 * 86_400_000
          : 2 + ((i * 7 + round * 5) % 13) / 4,
      up:
        i > 1
          ? round !== 5 && Math.floor(round / (i - 1)) % 2 === 1
          : i === 1 && round !== 5,
    });
    const monitors = names.map(
      (name, i) => new Scripted(name, (poll) => answer(i, poll)),
    );
    const board = async (round: number) => {
      const start = now();
      const lit = new Tally<string>();
      const down = await refresh(monitors, (name, up) =>
        lit.add(`${name} ${up}`),
      );
      const answers = names.map((_, i) => answer(i, round));
      for (const [i, { ms, up }] of answers.entries()) {
        if (lit.times(`${names[i]} ${up}`)[0] !== start + ms)
          t.fatal(
            `In refresh ${round + 1}, a monitor's own answer was not shown the moment that it came.`,
          );
      }
      t.equal(
        lit.count(),
        names.length,
        "calls of show in one refresh",
      );
      t.equal(
        since(start),
        Math.max(...answers.map(({ ms }) => ms)),
        "ms until refresh returned",
      );
      return down;
    };
    const lists: string[][] = [];
    for (let round = 0; round < 12; round++)
      lists.push(await board(round));
    lists.push(
      ...(await Promise.all([
        board(12),
        sleep(1).then(() => board(13)),
      ])),
    );
    for (const [round, down] of lists.entries())
      t.equal(
        down,
        names.filter((_, i) => !answer(i, round).up),
        `the services that were down in refresh ${round + 1}`,
      );
    for (const { polls } of monitors)
      t.equal(
        polls.count(),
        lists.length,
        "polls of a monitor in 14 refreshes",
      );
  },
  { schedules: 2 },
);
