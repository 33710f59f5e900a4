import * as os from "go/os";
import { test } from "go/testing";
import { newStockroom, setTakeLimit } from "./fixture";
import { openStockrooms } from "./stockroom";

test("stockroom", async (t) => {
  await t.run("hands over what it has", async (t) => {
    const room = await newStockroom(t, { bolts: 8 });
    t.equal(room.take("bolts", 3), true, "taking 3 of 8");
    t.equal(room.count("bolts"), 5, "bolts left");
  });

  await t.run("refuses more than it has", async (t) => {
    const room = await newStockroom(t, { bolts: 2 });
    t.equal(room.take("bolts", 3), false, "taking 3 of 2");
  });

  await t.run("keeps to the limit", async (t) => {
    setTakeLimit(t, 4);
    const room = await newStockroom(t, { nuts: 20 });
    t.equal(room.take("nuts", 5), false, "taking 5, with a limit of 4");
  });

  await t.run("usually allows ten at once", async (t) => {
    const room = await newStockroom(t, { washers: 20 });
    t.equal(room.take("washers", 10), true, "taking 10 of 20");
  });
});

test("a test leaves nothing behind", async (t) => {
  await t.run("uses a stockroom", async (t) => {
    await newStockroom(t, { bolts: 1 });
  });
  t.equal(openStockrooms(), 0, "stockrooms that are still open");
  const left = (await os.readDir("/tmp")).map(({ name }) => name);
  t.equal(left, [], "what is left in /tmp");
});
