import { test } from "go/testing";
import { benchSort } from "./bench";
import { loadBatch, READING_BYTES, SIZES } from "./readings";
import { rehearse } from "./rehearse";

test("each turn times one sort of an unsorted batch, and no more", async (t) => {
  for (const row of await rehearse(t, benchSort, 4)) {
    const { name, turns, sorts } = row;
    if (turns < 4) t.fatal(`${name} stopped while b.loop() was true.`);
    if (sorts.length !== turns) {
      t.fatal(
        `${name} took ${turns} turns, and the sorts in its measurement come to ${sorts.length}. Check where the timer is stopped, started and reset.`,
      );
    }
    const fresh = loadBatch(sorts[0].length).join();
    const stale = sorts.findIndex((batch) => batch.join() !== fresh);
    if (stale >= 0) {
      t.fatal(
        `In turn ${stale + 1}, ${name} sorted a batch that was not as loadBatch gives it. Was it sorted already?`,
      );
    }
    if (row.refilled || row.allocations > 0) {
      t.fatal(`${name} prepares a batch while the timer runs.`);
    }
  }
});

test("each size has a row, with its throughput", async (t) => {
  const rows = await rehearse(t, benchSort, 1);
  for (const size of SIZES) {
    const row = rows.find(({ sorts }) => sorts[0]?.length === size);
    if (!row)
      return t.error(`No sub-benchmark times a batch of ${size}.`);
    if (!row.name.includes(String(size))) {
      t.error(
        `The name "${row.name}" does not say that its size is ${size}.`,
      );
    }
    t.equal(
      row.bytesPerTurn,
      size * READING_BYTES,
      `bytes that ${row.name} gives to setBytes`,
    );
  }
});
