// - put waits while full and take while empty, and each goes on the
//   moment that it can: "two senders", "beaten to", "in a row" and
//   "any senders".
// - Urgent jobs first, then the oldest, each once: "any senders",
//   "the same job", "however long" and "a busy day".
// - After close, puts give false, and takes give what is left and then
//   undefined: "turns away", "as the spool closes" and "any senders".
// - Any number of them, and any capacity: "a busy day".
// - A call that has waited judges afresh, however often it is beaten:
//   "while it wakes" and "again and again".
// - All of it whatever went before: "a long shift".
import {
  type Call,
  count,
  delay,
  linearizable,
  maybe,
  oneOf,
  Recorder,
  situation,
  Tally,
} from "go/scenario";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { type Job, Spool } from "./spool";

const job = (name: string): Job => ({ name, urgent: false });

// Not a whole number, so that polling cannot hit it.
const SOON = 7.125;
const A_DAY = 86_400_000;

test("two senders, two printers and room for one job", async (t) => {
  const spool = new Spool(1);
  const start = now();
  const printed = new Tally<string | undefined>();
  const shop = new WaitGroup();
  for (const name of ["atlas", "banner"]) {
    shop.go(async () => {
      printed.add((await spool.take())?.name);
    }, "printer");
    shop.go(async () => {
      await sleep(SOON);
      t.equal(await spool.put(job(name)), true, "what put gave");
    }, "sender");
  }
  await shop.wait();
  for (const name of ["atlas", "banner"]) {
    t.equal(printed.count(name), 1, `times that ${name} was printed`);
  }
  t.equal(since(start), SOON, "ms until both jobs were taken");
});

test("a printer beaten to a job waits for the next", async (t) => {
  const spool = new Spool(2);
  const take = async () => {
    if (!(await spool.take()))
      t.fatal("take gave no job, though the spool is open.");
  };
  const shop = new WaitGroup();
  shop.go(take, "printer");
  shop.go(
    () => sleep(20).then(() => spool.put(job("banner"))),
    "sender",
  );
  await sleep(10);
  await spool.put(job("atlas"));
  await take();
  await shop.wait();
});

test("a sender beaten to the room waits for more", async (t) => {
  const spool = new Spool(1);
  await spool.put(job("atlas"));
  const accepted = new Tally();
  const put = async () =>
    (await spool.put(job("banner"))) && accepted.add();
  const shop = new WaitGroup();
  shop.go(put, "sender");
  shop.go(() => sleep(20).then(() => spool.take()), "printer");
  await sleep(10);
  await spool.take();
  await put();
  await shop.wait();
  if (accepted.times()[1] < 20) {
    t.fatal("There was room for one more job, and 2 were let in.");
  }
  t.equal(accepted.times(), [10, 20], "when the jobs were let in");
});

test("two calls in a row wake two that have waited for a day", async (t) => {
  const spool = new Spool(2);
  const put = () => spool.put(job("atlas"));
  const take = () => spool.take();
  const senders = oneOf("waiting are two", {
    senders: true,
    printers: false,
  });
  if (senders) for (let i = 0; i < 2; i++) await put();
  const served = new Tally();
  const shop = new WaitGroup();
  for (const at of [1, 2]) {
    shop.go(
      async () => {
        await sleep(at);
        if (await (senders ? put() : take())) served.add();
      },
      senders ? "sender" : "printer",
    );
  }
  await sleep(A_DAY);
  t.equal(served.count(), 0, "calls that gave up waiting");
  for (let i = 0; i < 2; i++) await (senders ? take() : put());
  await sleep(SOON);
  if (served.times().filter((at) => at === A_DAY).length < 2)
    t.error(
      "Two calls that were waiting could both go on, and did not at that moment.",
    );
  await spool.close();
  await shop.wait();
});

test("room that comes just after the close turns away a waiting sender too", async (t) => {
  const spool = new Spool(1);
  await spool.put(job("atlas"));
  const senders = new WaitGroup();
  senders.go(
    async () =>
      t.equal(await spool.put(job("banner")), false, "what put gave"),
    "sender",
  );
  await sleep(SOON);
  await spool.close();
  t.equal((await spool.take())?.name, "atlas", "the job left over");
  t.equal(await spool.take(), undefined, "a later take");
  await senders.wait();
});

test("an urgent job goes first, however long the others have waited", async (t) => {
  const spool = new Spool(3);
  for (const name of ["poster", "atlas"]) await spool.put(job(name));
  await sleep(A_DAY);
  await spool.put({ name: "summons", urgent: true });
  for (const want of ["summons", "poster", "atlas"])
    t.equal((await spool.take())?.name, want, "the next job");
  await spool.close();
});

test("closing turns away the senders that are waiting", async (t) => {
  const spool = new Spool(1);
  await spool.put(job("atlas"));
  const senders = new WaitGroup();
  for (const at of [1, 2]) {
    senders.go(async () => {
      await sleep(at);
      t.equal(await spool.put(job("banner")), false, "what put gave");
    }, "sender");
  }
  await sleep(10_001);
  await spool.close();
  await senders.wait();
  t.equal((await spool.take())?.name, "atlas", "the job left over");
  t.equal(await spool.put(job("diary")), false, "a later put");
  t.equal(await spool.take(), undefined, "a later take");
});

test("a job sent as the spool closes is printed or refused", async (t) => {
  const spool = new Spool(1);
  let accepted = false;
  const senders = new WaitGroup();
  senders.go(
    async () => (accepted = await spool.put(job("atlas"))),
    "sender",
  );
  await spool.close();
  const printed = !!(await spool.take());
  await senders.wait();
  t.equal(
    printed,
    accepted,
    "whether the job was printed, against what put gave",
  );
});

test("the same job, sent twice, is printed twice", async (t) => {
  const spool = new Spool(2);
  const twice = { name: "", urgent: maybe("it is urgent") };
  await spool.put(twice);
  await spool.put(twice);
  await spool.close();
  for (const want of [twice, twice, undefined])
    t.equal(await spool.take(), want, "the next job");
});

/** Checks that at the end of each instant, whoever waits has to. */
function checkWaits(t: T, calls: Call<string>[], capacity: number) {
  for (const at of new Set(
    calls.flatMap((call) => [call.startedAt, call.endedAt!]),
  )) {
    let held = 0;
    let closed = false;
    for (const { key, startedAt, endedAt, result } of calls) {
      if (key === "close") closed = startedAt <= at;
      else if (result && endedAt! <= at)
        held += key === "take" ? -1 : 1;
    }
    const state = `${closed ? "closed" : "open"} and held ${held} of ${capacity}`;
    if (held > capacity) t.fatal(`At ${at} ms the spool was ${state}.`);
    for (const { key, startedAt, endedAt } of calls) {
      if (startedAt > at || endedAt! <= at) continue;
      if (closed || held !== (key === "take" ? 0 : capacity)) {
        t.fatal(
          `At ${at} ms "${key}" was kept waiting, though the spool was ${state}.`,
        );
      }
    }
  }
}

test("any senders and printers, whenever the shop closes", async (t) => {
  const capacity = count("place(s)", { min: 1, max: 3 });
  const spool = new Spool(capacity);
  const calls = new Recorder<string>();
  const put = (name: string) =>
    calls.during(`put ${name}`, () =>
      spool.put({ name, urgent: name.startsWith("urgent") }),
    );
  const take = () =>
    calls.during("take", async () => (await spool.take())?.name);

  if (maybe("full at first")) {
    for (let n = 1; n <= capacity; n++) await put(`old job ${n}`);
  }
  const shop = new WaitGroup();
  const length = count("", { min: 3, max: 6 });
  for (let n = 1; n <= length; n++) {
    const what = oneOf("", ["take", "job", "take", "urgent job"]);
    const at = delay("", [0, SOON]);
    situation(
      `${what === "take" ? what : `put ${what} ${n}`} at ${at} ms`,
    );
    shop.go(async () => {
      if (at > 0) await sleep(at);
      await (what === "take" ? take() : put(`${what} ${n}`));
    });
  }
  await sleep(delay("closing after", [20, SOON, 2 * SOON]));
  await calls.during("close", async () => void (await spool.close()));
  for (let left = capacity; left >= 0 && (await take()); left--);
  await shop.wait();

  checkWaits(t, calls.calls(), capacity);
  linearizable(t, calls, {
    start: { jobs: [] as string[], closed: false },
    step(state, call) {
      const { jobs, closed } = state;
      if (call === "close") return [{ jobs, closed: true }, undefined];
      if (call === "take") {
        const next =
          jobs.find((name) => name.startsWith("urgent")) ?? jobs[0];
        if (!next) return [state, closed ? undefined : "waits"];
        return [
          { jobs: jobs.filter((name) => name !== next), closed },
          next,
        ];
      }
      if (closed) return [state, false];
      if (jobs.length === capacity) return [state, "waits"];
      return [
        { jobs: [...jobs, call.slice("put ".length)], closed },
        true,
      ];
    },
  });
});

test(
  "a busy day: 120 places, senders and printers",
  async (t) => {
    const jobs = Array.from({ length: 120 }, (_, i) => ({
      name: `job ${i}`,
      urgent: i % 3 === 1,
    }));
    const ended = new Tally<unknown>();
    const shop = new WaitGroup();

    const full = new Spool(jobs.length);
    for (const each of jobs) await full.put(each);
    for (const each of jobs)
      shop.go(async () => ended.add(await full.put(each)), "sender");
    const empty = new Spool(jobs.length);
    for (let i = 0; i < 123; i++) {
      shop.go(
        async () =>
          ended.add((await empty.take()) ? "printed" : "stopped"),
        "printer",
      );
    }
    await sleep(1001);
    t.equal(ended.count(), 0, "calls that did not wait");
    for (const each of jobs.slice(0, 3)) await empty.put(each);
    await sleep(SOON);
    t.equal(
      ended.count("printed"),
      3,
      "of three jobs, those taken by idle printers",
    );
    await full.close();
    await empty.close();
    await shop.wait();
    t.equal(
      ended.count(false),
      120,
      "waiting senders that were turned away",
    );
    t.equal(ended.count("stopped"), 120, "idle printers that stopped");
    for (const urgent of [true, false]) {
      for (const each of jobs.filter(
        (other) => other.urgent === urgent,
      )) {
        if (!t.equal(await full.take(), each, "the next job")) return;
      }
    }
  },
  { schedules: 1 },
);

test("a printer that has waited takes the right job, whatever happens while it wakes", async (t) => {
  const spool = new Spool(4);
  const taken = new Tally<string | undefined>();
  const take = async () => taken.add((await spool.take())?.name);
  const shop = new WaitGroup();
  shop.go(take, "printer");
  await sleep(SOON);
  // From the first put until both have taken, an urgent job is always there.
  await spool.put({ name: "summons", urgent: true });
  await spool.put(job("atlas"));
  await spool.put({ name: "writ", urgent: true });
  if (maybe("an ordinary job comes last"))
    await spool.put(job("banner"));
  await take();
  await shop.wait();
  if (taken.count("summons") !== 1 || taken.count("writ") !== 1)
    t.error(
      "Two urgent jobs were in the spool, and two takes did not give one each.",
    );
  await spool.close();
});

test(
  "calls that are beaten again and again go on waiting, and then all wake",
  async (t) => {
    for (const senders of [true, false]) {
      const spool = new Spool(9);
      const calls = new Recorder<string>();
      const put = () =>
        calls.during("put", () => spool.put(job("atlas")));
      const take = () => calls.during("take", () => spool.take());
      const [wait, free] = senders ? [put, take] : [take, put];
      const shop = new WaitGroup();
      const served = async () => {
        if (!(await wait()))
          t.fatal("A call gave up waiting, though the spool is open.");
      };
      if (senders) for (let i = 0; i < 9; i++) await put();
      shop.go(served);
      for (let i = 0; i < 12; i++) {
        await sleep(i === 6 ? 30 * A_DAY : SOON);
        shop.go(async () => {
          await free();
          await served();
        });
      }
      await sleep(SOON);
      for (let i = 0; i < 8; i++) shop.go(served);
      await sleep(SOON);
      for (let i = 0; i < 9; i++) await free();
      await sleep(SOON);
      await calls.during(
        "close",
        async () => void (await spool.close()),
      );
      await shop.wait();
      checkWaits(t, calls.calls(), 9);
    }
  },
  { schedules: 1 },
);

/** Picks from lists, irregularly but alike in every run. */
function picker(seed: number) {
  return <V>(values: readonly V[]): V => {
    seed = (seed * 48_271) % 2_147_483_647;
    return values[seed % values.length];
  };
}

test(
  "a long shift, with spells of urgent work, backlogs and idle printers",
  async (t) => {
    const pick = picker(23);
    for (const capacity of [1, 3, 18]) {
      const spool = new Spool(capacity);
      const shop = new WaitGroup();
      // One call begins at each instant, so at most one of each kind ends.
      const [entered, taken] = [
        new Recorder<Job>(),
        new Recorder<Job | undefined>(),
      ];
      const held: Job[] = [];
      let [puts, takes, ins, outs] = [0, 0, 0, 0];
      for (let n = 0; n < 40 + 5 * capacity; n++) {
        const filling = Math.floor(n / (10 + 2 * capacity)) % 2 === 0;
        if (pick([filling, filling, filling, filling, !filling])) {
          const each = {
            name: pick([`${99 - n}`, `Job ${n}`, `job ${n}`, "copy"]),
            urgent: n > 2 && pick([true, n < 45, false, n < 45]),
          };
          puts++;
          shop.go(
            async () =>
              (await spool.put(each)) && entered.begin(each)(),
            "sender",
          );
        } else {
          takes++;
          shop.go(
            async () => taken.begin(await spool.take())(),
            "printer",
          );
        }
        await sleep(SOON);
        const arrived = entered
          .calls()
          .slice(ins)
          .map(({ key }) => key);
        ins += arrived.length;
        if (held.length === 0) held.push(...arrived.splice(0));
        for (const { key } of taken.calls().slice(outs)) {
          const [want] = held.splice(
            Math.max(
              0,
              held.findIndex(({ urgent }) => urgent),
            ),
            1,
          );
          if (!t.equal(key, want, "the next job"))
            t.fatal(
              "take must give the oldest urgent job, or else the oldest.",
            );
          outs++;
        }
        held.push(...arrived);
        const state = `the spool held ${held.length} of ${capacity}`;
        if (held.length > capacity)
          t.fatal(`Too many jobs were let in: ${state}.`);
        if (puts > ins && held.length < capacity)
          t.fatal(`A put did not go on, though ${state}.`);
        if (takes > outs && held.length > 0)
          t.fatal(`A take did not go on, though ${state}.`);
      }
      await spool.close();
      await shop.wait();
      t.equal(
        entered.calls().length,
        ins,
        "jobs let in, once the spool had closed",
      );
      const left = [true, false].flatMap((urgent) =>
        held.filter((each) => each.urgent === urgent),
      );
      for (const want of [...left, undefined, undefined, undefined]) {
        t.equal(
          await spool.put({ name: "late", urgent: true }),
          false,
          "an urgent put after the close",
        );
        t.equal(
          await spool.take(),
          want,
          "the next job after the close",
        );
      }
    }
  },
  { schedules: 1 },
);
