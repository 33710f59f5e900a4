import type { Client } from "@libsql/client";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { type Migration, pendingMigrations, READ_HISTORY, withRecord } from "../migrations";
import { fileStamp } from "../store";

/** Applies the migrations that a database lacks, each wholly or not at all, after saving a copy. */
export async function migrateSqlite(
  client: Client,
  known: Migration[],
  backupDir: string,
): Promise<void> {
  const applied = await history(client);
  for (const migration of pendingMigrations(known, applied)) {
    if (applied.length > 0) {
      await mkdir(backupDir, { recursive: true, mode: 0o700 });
      const copy = join(backupDir, `before-${migration.name}-${fileStamp()}.db`);
      await client.execute({ sql: "VACUUM INTO ?", args: [copy] });
    }
    await apply(client, migration).catch(async (error: unknown) => {
      // Another process may have started at the same moment, and won.
      if (!(await history(client)).includes(migration.name)) throw error;
    });
  }
}

async function history(client: Client): Promise<string[]> {
  const table = await client.execute(
    `SELECT 1 FROM sqlite_master WHERE name = '_prisma_migrations'`,
  );
  if (table.rows.length === 0) return [];
  return (await client.execute(READ_HISTORY)).rows.map((row) => String(row.migration_name));
}

async function apply(client: Client, migration: Migration): Promise<void> {
  // Prisma alters a SQLite table by copying and dropping it. With foreign keys on, the drop would
  // cascade, and they can only be turned off outside a transaction. An error rolls back.
  await client.executeMultiple(`
    PRAGMA foreign_keys = OFF;
    BEGIN IMMEDIATE;
    CREATE TEMP TABLE "once" ("times" INTEGER CHECK ("times" = 1));
    ${withRecord(migration, "sqlite")}
    INSERT INTO "once"
      SELECT count(*) FROM "_prisma_migrations" WHERE "migration_name" = '${migration.name}';
    DROP TABLE "once";
    COMMIT;
    PRAGMA foreign_keys = ON;
  `);
}
