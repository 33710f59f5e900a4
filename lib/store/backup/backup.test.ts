import * as fc from "fast-check";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { testFolder } from "../../content/test-folder";
import { fuzzRuns } from "../../engine/tests/fuzzing";
import { Prisma } from "../generated/sqlite/client";
import { StoreError } from "../store-error";
import { DIALECTS, testPlace, testStore } from "../test-places";
import { TABLES } from "./format";
import { restoreBackup, verifyBackup } from "./restore-backup";
import { writeBackup } from "./write-backup";

const FIXTURE = "lib/workshop/fixtures/v0.1/instance.backup";

/** Without the header, whose time differs. */
const rowsOf = async (file: string) =>
  gunzipSync(await readFile(file))
    .toString()
    .split("\n")
    .slice(1)
    .sort();

test("the format has every column of every table", () => {
  const columns = (model: string) =>
    Object.keys(Prisma[`${model}ScalarFieldEnum` as "UserScalarFieldEnum"]).sort();
  const wanted = Object.keys(Prisma.ModelName).map((model) => [
    model.toLowerCase(),
    columns(model),
  ]);
  const covered = Object.entries(TABLES).map(([table, { row }]) => [
    table.toLowerCase(),
    Object.keys(row.shape).sort(),
  ]);
  expect(Object.fromEntries(covered)).toEqual(Object.fromEntries(wanted));
});

test("data goes from SQLite to PostgreSQL and back, and every value is as it was", async () => {
  const dir = await testFolder();
  const source = await testStore("sqlite");
  await restoreBackup(source, FIXTURE);
  // More than a page of rows, under a key of two columns.
  const users = await source.db.user.findMany();
  const many = users.flatMap(({ id }) =>
    Array.from({ length: 150 }, (_, n) => ({ userId: id, exercise: `É/${n}`, shown: n })),
  );
  await source.db.hintUse.createMany({ data: many });
  const counts = await writeBackup(source, join(dir, "0"));
  expect(counts.hintUse).toBe(await source.db.hintUse.count());

  for (const [step, dialect] of (["postgresql", "sqlite"] as const).entries()) {
    const store = await testStore(dialect);
    await store.db.user.create({ data: { id: "replaced", name: "", email: "" } });
    await restoreBackup(store, join(dir, `${step}`));
    await writeBackup(store, join(dir, `${step + 1}`));
    expect(await rowsOf(join(dir, `${step + 1}`))).toEqual(await rowsOf(join(dir, "0")));
  }
});

test.each(DIALECTS)("on %s, a backup made during writes is of one instant", async (dialect) => {
  const place = await testPlace(dialect);
  const [live, reader] = [await testStore(place), await testStore(place)];
  const file = join(await testFolder(), "backup");
  let [isDone, count] = [false, 0];
  const addOne = () => {
    const id = `u${count++}`;
    return live.db.user.create({
      data: { id, name: id, email: id, hintUses: { create: { exercise: "e", shown: 1 } } },
    });
  };
  await addOne();
  const writing = (async () => {
    while (!isDone) await addOne().then(() => new Promise(setImmediate));
  })();
  const counts = await writeBackup(reader, file).finally(() => (isDone = true));
  await writing;
  expect(counts.hintUse).toBe(counts.user);
  expect(counts.user).toBeLessThan(count);
});

test.each(DIALECTS)(
  "on %s, a backup whose rows do not fit together changes nothing",
  async (dialect) => {
    const store = await testStore(dialect);
    await restoreBackup(store, FIXTURE);
    const file = join(await testFolder(), "orphan");
    const text = gunzipSync(await readFile(FIXTURE)).toString();
    await writeFile(file, gzipSync(text.replace(/"submissionId":"/, "$&nobody")));
    const before = await store.db.verdict.findMany();
    await expect(restoreBackup(store, file)).rejects.toThrow(
      /orphan: .*belongs to nothing. Nothing was changed/,
    );
    expect(await store.db.verdict.findMany()).toEqual(before);
  },
);

test("a file that is not a whole backup is refused with its cause", async () => {
  const whole = await readFile(FIXTURE);
  const text = gunzipSync(whole).toString();
  const cases: [Buffer | string, RegExp][] = [
    ["", /cut short|damaged|no backup/],
    ["Name,Email\n", /is no backup/],
    [gzipSync("{}\n"), /is no backup/],
    [whole.subarray(0, whole.length / 2), /damaged/],
    [gzipSync(text.replace(/.*\n$/, "")), /cut short/],
    [gzipSync(text.replace(/\n.*/, "")), /rows are missing/],
    [gzipSync(text.replace('"version":1', '"version":99')), /newer Interleave/],
    [gzipSync(text.replace(/"createdAt":"\d+/, '"createdAt":"0000')), /line \d+ is no user/],
    [gzipSync(text.replace('"role":"student"', '"role":"root"')), /line \d+ is no user/],
    [gzipSync(text.replace(/\n/, `\n${"x".repeat(65_000_000)}`), { level: 1 }), /too long/],
  ];
  const dir = await testFolder(
    Object.fromEntries(cases.map(([bytes], index) => [`${index}`, bytes])),
  );
  for (const [index, [, why]] of cases.entries())
    await expect(verifyBackup(join(dir, `${index}`))).rejects.toThrow(why);
  await expect(verifyBackup(join(dir, "none"))).rejects.toThrow(/none: It cannot be read/);
});

test("whatever is done to a backup, it is restored or refused, and never crashes", async () => {
  const store = await testStore("postgresql");
  const file = join(await testFolder(), "fuzzed");
  const lines = gunzipSync(await readFile(FIXTURE))
    .toString()
    .trimEnd()
    .split("\n");
  const odd = fc.constantFrom(
    "\0",
    "\ud800",
    2 ** 31,
    -1,
    "0000-01-01T00:00:00.000Z",
    "9999-12-31T23:59:59.999Z",
    "{",
    "x".repeat(9000),
  );
  const change = fc.record({
    line: fc.nat(lines.length - 1),
    column: fc.nat(),
    value: fc.oneof(odd, odd, fc.jsonValue()),
  });
  await fc.assert(
    fc.property(change, async ({ line, column, value }) => {
      const entry = JSON.parse(lines[line]);
      const target = entry.row ?? entry;
      const keys = Object.keys(target);
      target[keys[column % keys.length]] = value;
      await writeFile(file, gzipSync(lines.with(line, JSON.stringify(entry)).join("\n")));
      await verifyBackup(file)
        .then(() => restoreBackup(store, file))
        .catch((error) => expect(error).toBeInstanceOf(StoreError));
    }),
    fuzzRuns(150),
  );
});
