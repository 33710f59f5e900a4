/**
 * Prisma's own runner is a native program that it downloads on first use, and a workshop may have
 * no internet. Ours keeps Prisma's table, so that its tools understand a database that we migrated.
 */
import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { packageRoot } from "../runner/node/paths";

export type Dialect = "sqlite" | "postgresql";

export interface Migration {
  name: string;
  sql: string;
}

export const READ_HISTORY = `SELECT "migration_name" FROM "_prisma_migrations"`;

export async function readMigrations(dialect: Dialect): Promise<Migration[]> {
  const dir = join(packageRoot(), "prisma", "migrations", dialect);
  const names = (await readdir(dir)).filter((name) => /^\d+_/.test(name)).sort();
  const read = (name: string): Promise<string> =>
    readFile(join(dir, name, "migration.sql"), "utf8");
  return Promise.all(names.map(async (name) => ({ name, sql: await read(name) })));
}

/** Throws if the database has one that this release does not know. */
export function pendingMigrations(known: Migration[], applied: string[]): Migration[] {
  const foreign = applied.find((name) => !known.some((each) => each.name === name));
  if (foreign) {
    throw new Error(`A newer Interleave wrote it (migration ${foreign}). Upgrade to that release.`);
  }
  return known.filter(({ name }) => !applied.includes(name));
}

/** A migration's SQL, and the record that it has run. */
export function withRecord({ name, sql }: Migration, dialect: Dialect): string {
  const time = dialect === "sqlite" ? "DATETIME" : "TIMESTAMPTZ";
  const checksum = createHash("sha256").update(sql).digest("hex");
  return `
    CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
      "id" TEXT PRIMARY KEY NOT NULL,
      "checksum" TEXT NOT NULL,
      "finished_at" ${time},
      "migration_name" TEXT NOT NULL,
      "logs" TEXT,
      "rolled_back_at" ${time},
      "started_at" ${time} NOT NULL DEFAULT current_timestamp,
      "applied_steps_count" INTEGER NOT NULL DEFAULT 0
    );
    ${sql}
    INSERT INTO "_prisma_migrations"
      ("id", "checksum", "finished_at", "migration_name", "applied_steps_count")
      VALUES ('${randomUUID()}', '${checksum}', current_timestamp, '${name}', 1);`;
}
