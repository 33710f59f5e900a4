import type { Client } from "@libsql/client";
import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

// Prisma's own table, so that its tools understand a database that we migrated.
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" TEXT PRIMARY KEY NOT NULL,
  "checksum" TEXT NOT NULL,
  "finished_at" DATETIME,
  "migration_name" TEXT NOT NULL,
  "logs" TEXT,
  "rolled_back_at" DATETIME,
  "started_at" DATETIME NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER UNSIGNED NOT NULL DEFAULT 0
)`;

/**
 * Applies the migrations that a database lacks, each wholly or not at all. Prisma's own runner
 * is a native program that it downloads on first use, and a workshop may have no internet.
 */
export async function migrate(client: Client, migrationsDir: string): Promise<void> {
  const known = (await readdir(migrationsDir)).filter((name) => /^\d+_/.test(name)).sort();
  await client.execute(CREATE_HISTORY);
  const history = await client.execute(`SELECT "migration_name" FROM "_prisma_migrations"`);
  const applied = history.rows.map((row) => String(row.migration_name));

  const foreign = applied.find((name) => !known.includes(name));
  if (foreign) {
    throw new Error(`A newer Interleave wrote it (migration ${foreign}). Upgrade to that release.`);
  }
  for (const name of known.filter((each) => !applied.includes(each))) {
    const sql = await readFile(join(migrationsDir, name, "migration.sql"), "utf8");
    await apply(client, name, sql);
  }
}

async function apply(client: Client, name: string, sql: string): Promise<void> {
  const checksum = createHash("sha256").update(sql).digest("hex");
  // Prisma alters a SQLite table by copying and dropping it. With foreign keys on, the drop would
  // cascade, and they can only be turned off outside a transaction. An error rolls back.
  await client.executeMultiple(`
    PRAGMA foreign_keys = OFF;
    BEGIN IMMEDIATE;
    ${sql}
    INSERT INTO "_prisma_migrations"
      ("id", "checksum", "finished_at", "migration_name", "applied_steps_count")
      VALUES ('${randomUUID()}', '${checksum}', current_timestamp, '${name}', 1);
    COMMIT;
    PRAGMA foreign_keys = ON;
  `);
}
