import { Atomic } from "go/atomic";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { refresh } from "./board";

/** Refreshes monitors that answer after these delays. */
async function check(t: T, delays: number[]) {
  const start = now();
  const services = delays.map((ms, i) => ({
    name: `rack ${delays.length - i}`,
    ms,
    up: Math.random() < 0.5,
    polls: new Atomic(0),
    shows: new Atomic(0),
  }));
  const monitors = services.map(({ name, ms, up, polls }) => ({
    name,
    async poll() {
      polls.add(1);
      await sleep(ms);
      return up;
    },
  }));

  const down = await refresh(monitors, (name, up) => {
    const service = services.find((each) => each.name === name);
    if (!service) return t.error(`There is no lamp for ${name}.`);
    service.shows.add(1);
    if (up !== service.up) t.error(`The lamp for ${name} is wrong.`);
    if (since(start) !== service.ms && !t.failed()) {
      t.error(
        `A monitor can answer in ${service.ms} ms, but its lamp was lit at ${since(start)} ms.`,
      );
    }
  });
  if (t.failed()) return;

  const slowest = Math.max(0, ...delays);
  if (since(start) !== slowest) {
    t.fatal(
      `refresh returned at ${since(start)} ms, and the last answer is due at ${slowest} ms.`,
    );
  }
  for (const { name, polls, shows } of services) {
    t.equal(polls.load(), 1, `times that ${name} was polled`);
    t.equal(shows.load(), 1, `times that ${name} was shown`);
  }
  const want = services.filter(({ up }) => !up).map(({ name }) => name);
  t.equal(down, want, "the services that are down");
}

test("a monitor that takes a minute is waited for", (t) =>
  check(t, [30, 60_000, 10]));

test("seven monitors, some answering at the same instant", (t) =>
  check(t, [50, 50, 5, 50, 20, 5, 35]));

test("a board with no monitors is done at once", (t) => check(t, []));
