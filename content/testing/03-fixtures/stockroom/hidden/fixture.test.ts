import * as assert from "go/assert";
import * as os from "go/os";
import { type T, test } from "go/testing";
import { sleep } from "go/time";
import { newStockroom, setTakeLimit } from "./fixture";
import { openStockrooms, settings } from "./stockroom";

async function wantNothingLeft(t: T): Promise<void> {
  t.equal(openStockrooms(), 0, "stockrooms that are still open");
  const left = (await os.readDir("/tmp")).map(({ name }) => name);
  t.equal(left, [], "what is left in /tmp");
}

test("a test that asks twice gets two stockrooms", async (t) => {
  await t.run("asks twice", async (t) => {
    const first = await newStockroom(t, { bolts: 3, nuts: 4 });
    const second = await newStockroom(t, { bolts: 5 });
    if (first.dir === second.dir) {
      t.error(`Two stockrooms share the directory ${first.dir}.`);
    }
    for (const { dir } of [first, second]) {
      if (!dir.startsWith("/tmp/"))
        t.error(`${dir} is not under /tmp.`);
    }
    t.equal(first.count("bolts"), 3, "bolts in the first");
    t.equal(first.count("nuts"), 4, "nuts in the first");
    t.equal(second.count("bolts"), 5, "bolts in the second");
    t.equal(second.count("nuts"), 0, "nuts in the second");
  });
  await wantNothingLeft(t);
});

test("parallel tests each get their own stockroom", async (t) => {
  const dirs = ["", "", ""];
  await t.run("together", async (t) => {
    for (const i of dirs.keys()) {
      await t.run(`with ${i + 2} bolts`, async (t) => {
        await t.parallel();
        const room = await newStockroom(t, { bolts: i + 2 });
        dirs[i] = room.dir;
        await sleep(100 * (i + 1));
        t.equal(room.count("bolts"), i + 2, "bolts");
      });
    }
  });
  const shared = dirs.find((dir, i) => dirs.indexOf(dir) !== i);
  if (shared) t.error(`Two stockrooms share the directory ${shared}.`);
  await wantNothingLeft(t);
});

test("a parent's stockroom stays open for its subtests", async (t) => {
  await t.run("parent", async (t) => {
    const room = await newStockroom(t, { bolts: 7 });
    await t.run("has its own", (t) => newStockroom(t, { nuts: 1 }));
    await t.run("uses the parent's, an hour later", async (t) => {
      await t.parallel();
      await sleep(3_600_000);
      t.equal(openStockrooms(), 1, "stockrooms that are open");
      t.equal(room.count("bolts"), 7, "bolts");
    });
  });
  await wantNothingLeft(t);
});

test("a test that stops early leaves nothing behind", async (t) => {
  await t.run("stops early", async (t) => {
    setTakeLimit(t, 1);
    await newStockroom(t, { bolts: 1 });
    t.skip("on purpose");
  });
  t.equal(settings.takeLimit, 10, "the limit afterwards");
  await wantNothingLeft(t);
});

test("stock that is refused leaves nothing behind", async (t) => {
  await t.run("asks for -1 nuts", (t) =>
    assert.rejects(
      t,
      () => newStockroom(t, { bolts: 1, nuts: -1 }),
      RangeError,
      "the error from add should reach the caller",
    ),
  );
  await wantNothingLeft(t);
});

test("the limit goes back to what it was", async (t) => {
  await t.run("parent", async (t) => {
    setTakeLimit(t, 6);
    await t.run("sets it twice", (t) => {
      setTakeLimit(t, 3);
      setTakeLimit(t, 2);
      t.equal(settings.takeLimit, 2, "the limit in the subtest");
    });
    t.equal(
      settings.takeLimit,
      6,
      "the parent's limit after its subtest",
    );
  });
  t.equal(settings.takeLimit, 10, "the limit after the parent");
});
