import { Atomic } from "go/atomic";
import { type T, test } from "go/testing";
import { now, since, sleep } from "go/time";
import { office, outcomeOf, type Start } from "./converter";
import { convertAll } from "./pool";

const refused = new Error("the licence server refused");

/** After each crash, the next `refusals` starts throw. */
async function run(t: T, names: string[], refusals: number) {
  const began = now();
  const { start, open, started } = office((message) =>
    t.error(message),
  );
  const toRefuse = new Atomic(0);
  const refusedAt = new Atomic<number[]>([]);
  const lastBegun = new Atomic(0);
  const tries = names.map(() => new Atomic(0));

  const flaky: Start = async () => {
    if (toRefuse.add(-1) >= 0) {
      refusedAt.store([...refusedAt.load(), since(began)]);
      throw refused;
    }
    const converter = await start();
    return {
      close: converter.close,
      async convert(name) {
        lastBegun.store(since(began));
        if (tries[names.indexOf(name)].add(1) > 1) {
          t.fatal("A document was tried twice.");
        }
        try {
          return await converter.convert(name);
        } catch (error) {
          toRefuse.store(refusals);
          throw error;
        }
      },
    };
  };

  const outcome: unknown = await convertAll(names, flaky).catch(
    (error) => error,
  );
  t.equal(open.load(), 0, "converters left open");
  return {
    outcome,
    started: started.load(),
    refusedAt: refusedAt.load(),
    lastBegun: lastBegun.load(),
  };
}

test("a converter that works is kept", async (t) => {
  const names = ["p.doc", "q.bad", "r.doc", "s.doc", "t.doc", "u.bad"];
  const got = await run(t, names, 0);
  t.equal(got.outcome, names.map(outcomeOf), "the outcomes");
  if (got.started > 5) {
    t.error(
      `${got.started} converters were started, for three workers and two crashes.`,
    );
  }
});

test("a start that fails twice after each crash is tried again", async (t) => {
  // The books keep two workers busy, so the third meets both crashes.
  const names = ["a.book", "b.book", "c.bad", "d.bad", "e.doc"];
  const got = await run(t, names, 2);
  t.equal(got.outcome, names.map(outcomeOf), "the outcomes");
  const [first, second] = got.refusedAt;
  t.equal(
    second - first,
    100,
    "ms between a failed start and the next",
  );
});

test("three failed starts in a row end the run", async (t) => {
  const names = [..."abcdefghijk"].map((letter) => `${letter}.doc`);
  const got = await run(t, ["first.bad", ...names], 1000);
  t.equal(got.outcome, refused, "what convertAll threw");
  if (!t.equal(got.refusedAt.length, 3, "failed starts")) return;
  if (got.lastBegun > got.refusedAt[2]) {
    t.error(
      `The run was over at ${got.refusedAt[2]} ms, and a conversion began at ${got.lastBegun} ms.`,
    );
  }
});

test("a converter that starts after the run is over is not used", async (t) => {
  const began = now();
  const { start, open } = office((message) => t.error(message));
  const calls = new Atomic(0);
  const lastRefused = new Atomic(0);
  const lastBegun = new Atomic(0);

  // The first start takes a second, and every other one throws.
  const slow: Start = async () => {
    if (calls.add(1) > 1) {
      lastRefused.store(since(began));
      throw refused;
    }
    await sleep(1000);
    const converter = await start();
    return {
      close: converter.close,
      convert(name) {
        lastBegun.store(since(began));
        return converter.convert(name);
      },
    };
  };

  const names = ["a.doc", "b.doc", "c.doc"];
  const outcome: unknown = await convertAll(names, slow).catch(
    (error) => error,
  );
  t.equal(outcome, refused, "what convertAll threw");
  t.equal(open.load(), 0, "converters left open");
  if (lastBegun.load() > lastRefused.load()) {
    t.error(
      `The run was over by ${lastRefused.load()} ms, and a conversion began at ${lastBegun.load()} ms.`,
    );
  }
});

test("no documents give no outcomes", async (t) => {
  t.equal((await run(t, [], 0)).outcome, [], "the outcomes");
});
