import { createClient } from "@libsql/client";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { MIGRATIONS_DIR } from "../../scripts/database/diff-schema.js";
import { testFolder } from "../content/test-folder";
import type { Report } from "../engine/report";
import { openDatabase } from "./database";
import { readDraft, writeDraft } from "./drafts";
import { migrate } from "./migrate";
import * as submissions from "./submissions";

describe("migrations", () => {
  async function scratch() {
    const client = createClient({ url: `file:${join(await testFolder(), "a.db")}` });
    onTestFinished(() => client.close());
    const run = async (...scripts: string[]) => {
      const files = scripts.map((sql, index) => [`${index}_step/migration.sql`, sql]);
      await migrate(client, await testFolder(Object.fromEntries(files)));
    };
    return {
      run,
      rows: async (table: string) => (await client.execute(`SELECT * FROM ${table}`)).rows,
    };
  }

  const FIRST = `CREATE TABLE a (id INT PRIMARY KEY); INSERT INTO a VALUES (1);
    CREATE TABLE b (a INT REFERENCES a ON DELETE CASCADE); INSERT INTO b VALUES (1);`;

  test("are applied once, wholly or not at all", async () => {
    const { run, rows } = await scratch();
    await run(FIRST);
    await expect(run(FIRST, "DELETE FROM b; NONSENSE;")).rejects.toThrow(/syntax/);
    expect(await rows("b")).toHaveLength(1);
    expect(await rows("_prisma_migrations")).toHaveLength(1);
  });

  test("can rebuild a table without losing the rows that refer to it", async () => {
    const { run, rows } = await scratch();
    await run(
      FIRST,
      "CREATE TABLE n (id INT PRIMARY KEY); INSERT INTO n SELECT * FROM a; DROP TABLE a; ALTER TABLE n RENAME TO a;",
    );
    expect(await rows("b")).toHaveLength(1);
  });

  test("from a newer release stop an older one", async () => {
    const { run } = await scratch();
    await run(FIRST, "SELECT 1;");
    await expect(run(FIRST)).rejects.toThrow(/A newer Interleave wrote it \(migration 1_step\)/);
  });
});

describe("a student's work", { timeout: 30_000 }, () => {
  const owner = { userId: "u", exercise: "c/l/e" };
  const fields = { ...owner, requestId: "r", files: { "a.ts": "nul \0 and 🌍" }, contentHash: "h" };

  async function open() {
    const db = await openDatabase(join(await testFolder(), "a #é.db"), MIGRATIONS_DIR);
    onTestFinished(() => db.$disconnect());
    await db.user.create({ data: { id: "u", name: "Guest", email: "u@example.test" } });
    return db;
  }

  test("of many saves over one revision, exactly one wins", async () => {
    const db = await open();
    for (const revision of [0, 1]) {
      const writers = ["a", "b", "c", "d"];
      const results = await Promise.all(
        writers.map((writer) =>
          writeDraft(db, owner, { files: { "a.ts": writer }, revision, writer }, "h"),
        ),
      );
      expect(results.filter(Boolean)).toEqual([revision + 1]);
      expect((await readDraft(db, owner)).files["a.ts"]).toBe(writers[results.findIndex(Boolean)]);
    }
  });

  test("a submission sent twice is stored once, and graded twice gets one verdict", async () => {
    const db = await open();
    const [first, second] = await Promise.all(
      [1, 2].map(() => submissions.addSubmission(db, fields)),
    );
    expect(second).toEqual(first);
    expect(first.files).toEqual(fields.files);
    const report = { verdict: "pass" } as Report;
    await Promise.all([1, 2].map(() => submissions.recordVerdict(db, first.id, report, "h")));
    expect(await db.verdict.count()).toBe(1);
    expect(await submissions.passedExercises(db, "u")).toEqual(new Set(["c/l/e"]));
    expect(await submissions.passedExercises(db, "other")).toEqual(new Set());
  });

  test("a submission that keeps taking the server down is given up on, and kept", async () => {
    const db = await open();
    const { id } = await submissions.addSubmission(db, fields);
    await submissions.countAttempt(db, id);
    expect(await submissions.reopenUngraded(db, 2)).toEqual([{ id, userId: "u" }]);
    await submissions.countAttempt(db, id);
    expect(await submissions.reopenUngraded(db, 2)).toEqual([]);
    expect(await submissions.findSubmission(db, { id })).toMatchObject({
      status: "trouble",
      files: fields.files,
    });
  });
});
