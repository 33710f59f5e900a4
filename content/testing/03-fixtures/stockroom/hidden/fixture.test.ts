// Each rule, and the tests for it:
// - Just `stock`, in its own directory under /tmp: "asks twice",
//   "parallel tests", "many stockrooms", "at once".
// - Open until the test and its subtests have ended: "a parent's".
// - Then closed and removed, however they end: "asks twice", "at once".
// - Refused stock is an error, and leaves nothing: "asks twice".
// - The limit holds, then goes back to what it was: "the limit".
// "one list" and "deep nest" try more parts, and more levels.
import * as assert from "go/assert";
import * as os from "go/os";
import { count, delay, maybe, oneOf, Tally } from "go/scenario";
import { type T, test } from "go/testing";
import { sleep } from "go/time";
import { World } from "go/world";
import { newStockroom, setTakeLimit } from "./fixture";
import { openStockrooms, type Stockroom, settings } from "./stockroom";

type Stock = Record<string, number>;

const DAY = 86_400_000;

async function wantNothingLeft(t: T): Promise<void> {
  t.equal(openStockrooms(), 0, "stockrooms that are still open");
  const left = (await os.readDir("/tmp")).map(({ name }) => name);
  t.equal(left, [], "what is left in /tmp");
}

/** Asks for a stockroom, and notes its directory in `dirs`. */
async function ask(
  t: T,
  stock: Stock,
  dirs: Tally<string>,
): Promise<Stockroom> {
  const room = await newStockroom(t, { ...stock });
  dirs.add(room.dir);
  if (!room.dir.startsWith("/tmp/")) {
    t.error(`${room.dir} is not under /tmp.`);
  }
  return room;
}

function wantStock(t: T, room: Stockroom, stock: Stock): void {
  for (const part of ["bolts", "nuts", ...Object.keys(stock)]) {
    t.equal(room.count(part), stock[part] ?? 0, part);
  }
}

function wantOwnDir(t: T, room: Stockroom, dirs: Tally<string>): void {
  if (dirs.count(room.dir) > 1) {
    t.fatal(`Two stockrooms share the directory ${room.dir}.`);
  }
}

async function wantRefused(t: T, stock: Stock): Promise<void> {
  await assert.rejects(
    t,
    () => newStockroom(t, stock),
    RangeError,
    "the error from add should reach the caller",
  );
}

/** Says that it has failed, since a real failure would fail us too. */
function asFailed(t: T): T {
  return {
    name: t.name,
    failed: () => true,
    cleanup: (body) => t.cleanup(body),
    log: (...parts) => t.log(...parts),
    error: (...parts) => t.error(...parts),
    fatal: (...parts) => t.fatal(...parts),
    skip: (...parts) => t.skip(...parts),
    failNow: () => t.failNow(),
    helper() {},
    equal: (got, want, message) => t.equal(got, want, message),
    golden: (file, got) => t.golden(file, got),
    run: (name, body) => t.run(name, body),
    parallel: () => t.parallel(),
  };
}

test("a test that asks twice leaves nothing, however it ends", async (t) => {
  const latency = delay("a write to the disk takes", [0, 1, DAY]);
  new World({ disk: { latency } });
  const stocks = oneOf<Stock[]>("the test asks for", {
    "bolts and nuts": [{ bolts: 3, nuts: 4 }, { bolts: 5 }],
    "different parts": [{ bolts: 1 }, { nuts: 2 }],
    "no stock": [{}, {}],
    "odd parts": [{ "": 1.5, ["__proto__"]: 2 }, { "a/b": 2 ** 40 }],
    "the same twice": [{ bolts: 30 }, { bolts: 30 }],
  });
  const refused = oneOf<Stock | null>("before that it is refused", {
    nothing: null,
    "-1 nuts": { bolts: 1, nuts: -1 },
    "0 nuts": { nuts: 0, bolts: 1 },
    "half a nut": { nuts: 0.5 },
  });
  const end = oneOf("then it", {
    passes: "pass",
    "is skipped": "skip",
    fails: "fail",
    "closes one itself": "close",
  });

  if (refused) {
    // Alone, so that no other stockroom's closing gives it time.
    await t.run("is refused", (t) => wantRefused(t, refused));
    await wantNothingLeft(t);
  }
  await t.run("asks twice", async (real) => {
    const t = end === "fail" ? asFailed(real) : real;
    if (refused) await wantRefused(t, refused);
    const dirs = new Tally<string>();
    const first = await ask(t, stocks[0], dirs);
    const second = await ask(t, stocks[1], dirs);
    wantOwnDir(t, second, dirs);
    wantStock(t, first, stocks[0]);
    wantStock(t, second, stocks[1]);
    if (end === "close") await first.close();
    if (end === "skip") t.skip("on purpose");
  });
  await wantNothingLeft(t);
});

test("parallel tests each get their own stockroom", async (t) => {
  // At 5 ms the first has just closed, and is about to be removed.
  const waits = [0, delay("the second asks after", [0, 5])];
  await t.run("together", async (t) => {
    const dirs = new Tally<string>();
    for (const [i, wait] of waits.entries()) {
      await t.run(`with ${i + 2} bolts`, async (t) => {
        await t.parallel();
        if (wait > 0) await sleep(wait);
        const room = await ask(t, { bolts: i + 2 }, dirs);
        // A name may be used again once its test has ended.
        if (waits[1] === 0) {
          await sleep(1);
          wantOwnDir(t, room, dirs);
        }
        t.equal(room.count("bolts"), i + 2, "bolts");
      });
    }
  });
  await wantNothingLeft(t);
});

test("a test that asks twice at once removes its own files, and no others", async (t) => {
  await os.mkdirAll("/tmp/other");
  await os.writeFile("/tmp/other/notes.txt", "keep");
  await t.run("in/out", async (t) => {
    const dirs = new Tally<string>();
    const rooms = await Promise.all(
      [1, 2].map((bolts) => ask(t, { bolts }, dirs)),
    );
    wantOwnDir(t, rooms[0], dirs);
    rooms.forEach((room, at) => wantStock(t, room, { bolts: at + 1 }));
    await os.writeFile(`${rooms[0].dir}/labels.txt`, "bolts");
  });
  const notes = await os
    .readFile("/tmp/other/notes.txt")
    .catch(() => "");
  if (notes !== "keep")
    t.fatal("Someone else's file in /tmp was removed.");
  await os.removeAll("/tmp/other");
  await wantNothingLeft(t);
});

test("a parent's stockroom stays open for its subtests", async (t) => {
  const siblings = count("other parallel subtest(s)", { max: 3 });
  await t.run("parent", async (parent) => {
    const dirs = new Tally<string>();
    let room!: Stockroom;
    // The older of the two goes first, which leaves a gap in any numbering.
    await parent.run("has its own", async (t) => {
      await newStockroom(t, { nuts: 1 });
      room = await ask(parent, { bolts: 7 }, dirs);
    });
    for (let nuts = 1; nuts <= siblings; nuts++) {
      await parent.run("comes and goes", async (t) => {
        await t.parallel();
        wantStock(t, await newStockroom(t, { nuts }), { nuts });
      });
    }
    await parent.run("uses the parent's, a day later", async (t) => {
      await t.parallel();
      await sleep(DAY);
      t.equal(openStockrooms(), 1, "stockrooms that are open");
      wantOwnDir(t, await ask(t, { nuts: 2 }, dirs), dirs);
      wantStock(t, room, { bolts: 7 });
    });
  });
  await wantNothingLeft(t);
});

test(
  "a test can have many stockrooms",
  async (t) => {
    await t.run("asks 101 times", async (t) => {
      const dirs = new Tally<string>();
      for (let bolts = 1; bolts <= 101; bolts++) {
        const room = await ask(t, { bolts }, dirs);
        wantOwnDir(t, room, dirs);
        wantStock(t, room, { bolts });
      }
      t.equal(openStockrooms(), 101, "stockrooms that are open");
    });
    await wantNothingLeft(t);
  },
  { schedules: 3 },
);

test("the limit holds, then goes back to what it was", async (t) => {
  const usual = oneOf("the usual limit is", [10, 25, 1, 0, Infinity]);
  const parents = oneOf("the parent sets", [6, 0, 2, 10, Infinity]);
  const first = oneOf("its subtest first sets", [30, 0, 2, 6, 10]);
  const skips = maybe("its subtest is skipped");
  const wantLimit = (t: T, limit: number, when: string): boolean =>
    t.equal(settings.takeLimit, limit, when);

  settings.takeLimit = usual;
  await t.run("parent", async (t) => {
    setTakeLimit(t, parents);
    await t.run("sets it twice", (t) => {
      setTakeLimit(t, first);
      wantLimit(t, first, "the limit in the subtest");
      setTakeLimit(t, 2);
      wantLimit(t, 2, "the limit in the subtest");
      if (skips) t.skip("on purpose");
    });
    wantLimit(t, parents, "the parent's limit after its subtest");
    await t.run("a day later", async (t) => {
      await t.parallel();
      await sleep(DAY);
      wantLimit(t, parents, "the parent's limit in a parallel subtest");
    });
  });
  wantLimit(t, usual, "the limit after the parent");

  await t.run("sets it to what it is", (t) => {
    setTakeLimit(t, usual);
    settings.takeLimit = 3;
  });
  wantLimit(
    t,
    usual,
    "the limit after a test that also changed it by hand",
  );

  settings.takeLimit = 7;
  await t.run("fails", (t) => setTakeLimit(asFailed(t), 1));
  wantLimit(t, 7, "the limit after a later test, which failed");
});

test(
  "one list of many parts can stock several stockrooms",
  async (t) => {
    const stock: Stock = {
      Bolts: 1,
      " bolts": 2,
      7: 3,
      constructor: 4,
    };
    for (let n = 0; n < 130; n++) stock[`size ${n}`] = n + 1;
    Object.freeze(stock);
    for (const name of ["same name", "same name"]) {
      await t.run(name, async (t) => {
        const first = await newStockroom(t, stock);
        first.take("Bolts", 1);
        first.add("nuts", 5);
        await first.close();
        await os.mkdirAll(`${first.dir}/old/labels`);
        await os.writeFile(`${first.dir}/old/labels/.index`, "nuts");
        wantStock(t, await newStockroom(t, stock), stock);
        await wantRefused(t, { ...stock, last: 0 });
      });
      await wantNothingLeft(t);
    }
  },
  { schedules: 2 },
);

test(
  "any limit comes back, in a deep nest of subtests",
  async (t) => {
    async function nest(t: T, limits: number[]): Promise<void> {
      if (limits.length === 0) return;
      const before = settings.takeLimit;
      await t.run("inner", async (t) => {
        setTakeLimit(t, limits[0]);
        t.equal(
          settings.takeLimit,
          limits[0],
          "the limit in the subtest",
        );
        await nest(t, limits.slice(1));
      });
      t.equal(settings.takeLimit, before, "the limit after a subtest");
    }
    await nest(t, [Infinity, 0, 2.5, 10, 2.5, -1, 2 ** 40, 1]);
  },
  { schedules: 2 },
);
