// - A tile is drawn once, whoever asks and whenever: "two visitors",
//   "any visitors", "odd tiles" and "a crowd".
// - A get waits only while its own tile is being drawn: "any visitors"
//   and "a crowd".
// - An error reaches the caller, and a later get draws again:
//   "a failed drawing", "however draw throws" and "any visitors".
// - A cache has its own tiles, and keeps them: "two caches".
// - All of it whatever went before, for any tile: "a long day", "a large
//   map" and "drawn from other tiles".
import {
  type Call,
  count,
  delay,
  maybe,
  oneOf,
  Recorder,
  situation,
  Tally,
} from "go/scenario";
import { WaitGroup } from "go/sync";
import { type T, test } from "go/testing";
import { now, sleep } from "go/time";
import { TileCache } from "./cache";

// Not a whole number, so that polling cannot hit it.
const DRAW_MS = 73.25;
const A_DAY = 86_400_000;

/** Asks for the tile, and at once asks again if that fails. */
async function insist(t: T, key: string, get: () => Promise<string>) {
  const errors = new Set<unknown>();
  while (true) {
    let tile: string;
    try {
      tile = await get();
    } catch (error) {
      if (errors.has(error) || errors.size > 10) {
        t.fatal(
          "A get after a failure should draw again. It gave an old error.",
        );
      }
      errors.add(error);
      continue;
    }
    return t.equal(tile, `map of ${key}`, "the tile");
  }
}

test("two visitors to one tile, in every order", async (t) => {
  const drawn = new Tally();
  const cache = new TileCache(async (key) => {
    drawn.add();
    await sleep(DRAW_MS);
    return `map of ${key}`;
  });
  const visitors = new WaitGroup();
  for (const at of [
    0,
    delay("the second comes after", [0, 20, DRAW_MS, A_DAY]),
  ]) {
    visitors.go(async () => {
      await sleep(at);
      t.equal(await cache.get("moor"), "map of moor", "the tile");
      t.equal(now(), Math.max(at, DRAW_MS), "ms until the tile came");
    });
  }
  await visitors.wait();
  if (drawn.count() > 1) t.error("The tile was drawn more than once.");
});

test("a failed drawing is tried again, once", async (t) => {
  const drawn = new Tally<string>();
  const cache = new TileCache(async (key) => {
    drawn.add(key);
    const fails = key === "moor" && now() === 0;
    await sleep(DRAW_MS);
    if (fails) throw new Error("the survey is offline");
    return `map of ${key}`;
  });
  const second = oneOf("a second visitor", {
    "waits for the drawing": ["moor", 20],
    "comes as it fails": ["moor", DRAW_MS],
    "wants another tile as it fails": ["fen", DRAW_MS],
  });
  const visitors = new WaitGroup();
  for (const [key, at] of [["moor", 0], second] as const) {
    visitors.go(async () => {
      await sleep(at);
      await insist(t, key, () => cache.get(key));
    });
  }
  await visitors.wait();
  if (drawn.count("moor") > 2) {
    t.error("After the failure, the tile was drawn more than once.");
  }
});

/** Checks the gets of one tile against its drawings. */
function judge(t: T, gets: Call<string>[], drawings: Call<string>[]) {
  for (const [i, drawing] of drawings.entries()) {
    const next = drawings[i + 1];
    if (next && (!drawing.error || next.startedAt < drawing.endedAt!)) {
      t.fatal(`The tile "${drawing.key}" was drawn more than once.`);
    }
    if (
      drawing.error &&
      !gets.some(({ error }) => error === drawing.error)
    ) {
      t.fatal("draw threw, and no get threw that error.");
    }
  }
  for (const { key, startedAt, endedAt, error } of gets) {
    // The time for which its tile was being drawn without a break.
    let due = startedAt;
    for (const drawing of drawings) {
      if (drawing.startedAt <= due)
        due = Math.max(due, drawing.endedAt!);
    }
    if (endedAt! > due) {
      t.fatal(
        `A get of "${key}" could have ended at ${due} ms, and ended at ${endedAt} ms.`,
      );
    }
    if (!error) continue;
    const cause = drawings.find((drawing) => drawing.error === error);
    if (!cause)
      t.fatal(
        `A get of "${key}" threw ${error}, which is not the error from its draw.`,
      );
    else if (cause.endedAt! < startedAt) {
      t.fatal(
        "A get after a failure should draw again. It gave an old error.",
      );
    } else if (cause.endedAt !== endedAt) {
      t.fatal(
        `A drawing failed at ${cause.endedAt} ms, and its error came at ${endedAt} ms.`,
      );
    }
  }
}

test("any visitors, at any times, whichever drawings fail", async (t) => {
  const gets = new Recorder<string>();
  const drawings = new Recorder<string>();
  const failures = count("failure(s) of moor", { max: 3 });
  const takes: Record<string, number> = {
    moor: delay("moor takes", [DRAW_MS, 0, A_DAY]),
    fen: DRAW_MS,
  };
  const cache = new TileCache((key) =>
    drawings.during(key, async () => {
      const fails =
        key === "moor" && drawings.calls(key).length <= failures;
      if (takes[key] > 0) await sleep(takes[key]);
      if (fails) throw new Error("the survey is offline");
      return `map of ${key}`;
    }),
  );
  const visitors = new WaitGroup();
  for (let left = count("", { min: 2, max: 4 }); left > 0; left--) {
    const key = oneOf("", ["moor", "fen", "moor"]);
    const at = delay("", [0, DRAW_MS, 20, 2 * DRAW_MS]);
    situation(`a get of ${key} at ${at} ms`);
    const get = () => gets.during(key, () => cache.get(key));
    const insists = maybe("which is repeated if it fails");
    visitors.go(async () => {
      if (at > 0) await sleep(at);
      if (insists) await insist(t, key, get);
      else
        await get().then(
          (tile) => t.equal(tile, `map of ${key}`, "the tile"),
          () => {},
        );
    });
  }
  await visitors.wait();
  if (t.failed()) return;
  for (const key of ["moor", "fen"])
    judge(t, gets.calls(key), drawings.calls(key));
});

test("odd tiles are kept too: an empty one, and any key", async (t) => {
  const key = oneOf("the key", {
    "is sea": "sea",
    "is empty": "",
    "is constructor": "constructor",
    "is __proto__": "__proto__",
  });
  const drawn = new Tally();
  const cache = new TileCache(async () => {
    drawn.add();
    await sleep(DRAW_MS);
    return "";
  });
  for (let i = 0; i < 2; i++) {
    t.equal<unknown>(
      await cache.get(key).catch((error) => `threw ${error}`),
      "",
      "the empty tile",
    );
  }
  if (drawn.count() > 1)
    t.error("An empty tile was drawn more than once.");
});

test("however draw throws, and however often, a later get draws again", async (t) => {
  const error = oneOf<unknown>("it throws", {
    "an Error": new Error("the survey is offline"),
    undefined: undefined,
  });
  const failures = 12;
  const drawn = new Tally();
  const cache = new TileCache(async (key) => {
    drawn.add();
    if (drawn.count() <= failures) throw error;
    return `map of ${key}`;
  });
  for (let n = 1; n <= failures; n++) {
    try {
      await cache.get("moor");
    } catch (thrown) {
      if (thrown !== error)
        t.fatal(
          `get threw ${thrown}, which is not the error from its draw.`,
        );
      if (drawn.count() === n) continue;
      t.fatal("A get after a failure should draw again, once.");
    }
    t.fatal("draw threw, and the get that called it did not.");
  }
  t.equal(await cache.get("moor"), "map of moor", "the tile");
  t.equal(now(), 0, "ms that the gets waited");
});

test("a visitor who waits for a drawing that throws no Error gets no false tile", async (t) => {
  const cache = new TileCache(async (key) => {
    const fails = now() === 0;
    await sleep(DRAW_MS);
    if (fails) throw undefined;
    return `map of ${key}`;
  });
  const first = cache.get("moor").catch(() => {});
  await sleep(20);
  await cache.get("moor").then(
    (tile) => t.equal(tile, "map of moor", "the tile"),
    (error) => t.equal(error, undefined, "what get threw"),
  );
  await first;
});

test("two caches keep their own tiles for a year, under keys that are alike", async (t) => {
  const drawn = new Tally();
  const keys = ["1/2", "1/2 ", "01/2", "moor", "Moor"];
  const caches = ["map", "photo"].map((kind) => ({
    kind,
    cache: new TileCache(async (key) => {
      drawn.add();
      return `${kind} of ${key}`;
    }),
  }));
  for (const ms of [0, 365 * A_DAY]) {
    await sleep(ms);
    for (const { kind, cache } of caches)
      for (const key of keys)
        t.equal(await cache.get(key), `${kind} of ${key}`, "the tile");
  }
  t.equal(
    drawn.count(),
    10,
    "drawings of 10 tiles, each asked for twice",
  );
});

test(
  "a crowd wants 1,001 tiles, and 101 want the same one",
  async (t) => {
    const drawn = new Tally();
    const cache = new TileCache(async (key) => {
      drawn.add();
      await sleep(DRAW_MS);
      return `map of ${key}`;
    });
    const keys = Array.from(
      { length: 1101 },
      (_, i) => `tile ${Math.min(i, 1000)}`,
    );
    const visitors = new WaitGroup();
    for (const key of keys) {
      visitors.go(async () => {
        if ((await cache.get(key)) !== `map of ${key}`)
          t.fatal("A visitor got the wrong tile.");
      });
    }
    await visitors.wait();
    t.equal(now(), DRAW_MS, "ms until every visitor had a tile");
    for (let i = 0; i <= 1000; i += 20) await cache.get(keys[i]);
    t.equal(
      drawn.count(),
      1001,
      "drawings of 1,001 tiles, some asked for again",
    );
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
  "a long day, with many waiters and runs of failures",
  async (t) => {
    const pick = picker(19);
    const long = "x".repeat(300);
    const keys = [
      "Aa",
      "BB",
      "1/23",
      "12/3",
      "\u00e9",
      "e\u0301",
      `${long}1`,
      `${long}2`,
    ];
    const failures = [0, 7, 1, 0, 3, 12, 0, 2];
    const takes = [
      DRAW_MS,
      DRAW_MS,
      0.25,
      30 * A_DAY,
      900,
      20,
      0,
      DRAW_MS,
    ];
    const gets = new Recorder<string>();
    const drawings = new Recorder<string>();
    const cache = new TileCache((key) =>
      drawings.during(key, async () => {
        const i = keys.indexOf(key);
        const fails = drawings.calls(key).length <= failures[i];
        if (takes[i] > 0) await sleep(takes[i]);
        if (fails) throw new Error("the survey is offline");
        return `map of ${key}`;
      }),
    );
    const visits = Array.from({ length: 100 }, (_, i) =>
      i < 9
        ? { key: keys[1], at: 1 + i }
        : {
            key: pick(keys),
            at:
              pick([0, 1, 2, 3, 5, 8, 13, 40]) *
              pick([20, DRAW_MS, DRAW_MS, A_DAY]),
          },
    );
    const visitors = new WaitGroup();
    for (const { key, at } of visits) {
      visitors.go(async () => {
        await sleep(at);
        await gets
          .during(key, () => cache.get(key))
          .then(
            (tile) => t.equal(tile, `map of ${key}`, "the tile"),
            () => {},
          );
      });
    }
    await visitors.wait();
    for (const key of keys)
      judge(t, gets.calls(key), drawings.calls(key));
  },
  { schedules: 2 },
);

test("a tile may be drawn from other tiles", async (t) => {
  const cache: TileCache = new TileCache(async (key) => {
    if (key.length < 3) return `${await cache.get(`${key}+`)}!`;
    await sleep(DRAW_MS);
    return "detail";
  });
  t.equal(await cache.get("a"), "detail!!", "the tile");
  t.equal(now(), DRAW_MS, "ms until the tile came");
});

test(
  "a large map is kept whole, however big its tiles and however often they are wanted",
  async (t) => {
    const drawn = new Tally();
    const big = "#".repeat(1_100_000);
    const cache = new TileCache(async (key) => {
      drawn.add();
      return key === "0" ? big : key;
    });
    for (let i = 0; i <= 2048; i++) await cache.get(String(i));
    for (let i = 0; i < 260; i++)
      await cache.get(String(i % 2 ? 0 : i));
    t.equal(drawn.count(), 2049, "drawings of 2,049 tiles");
  },
  { schedules: 1 },
);
