import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { type Database, TRANSACTION_LIMITS } from "../database";
import { PrismaClient } from "../generated/postgresql/client";
import {
  type Migration,
  pendingMigrations,
  READ_HISTORY,
  readMigrations,
  withRecord,
} from "../migrations";
import { ensureSecret } from "../settings";
import type { Store } from "../store";
import { StoreError } from "../store-error";
import { PostgresBus } from "./bus";

export async function openPostgres(url: string): Promise<Store> {
  const place = URL.canParse(url)
    ? `postgresql://${new URL(url).host}${new URL(url).pathname}`
    : "PostgreSQL";
  const pool = createPool(url);
  try {
    await migratePostgres(pool, await readMigrations("postgresql"));
  } catch (cause) {
    await pool.end();
    const { message, code } = cause as NodeJS.ErrnoException;
    const fix = "It was left as it is; check DATABASE_URL, and that the server is running.";
    throw new StoreError(`${place}: Cannot open the database. ${message || code} ${fix}`, {
      cause,
    });
  }

  const client = new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: TRANSACTION_LIMITS,
  });
  const db = client as unknown as Database;
  await ensureSecret(db);
  const bus = new PostgresBus(url, pool);
  return {
    dialect: "postgresql",
    place,
    db,
    bus,
    async close() {
      await bus.close();
      await db.$disconnect();
      await pool.end();
    },
  };
}

export function createPool(connectionString: string, max = 10): pg.Pool {
  const pool = new pg.Pool({ connectionString, max, connectionTimeoutMillis: 30_000 });
  // A connection that breaks is replaced. Whatever was using it gets the error.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));
  return pool;
}

/** All in one transaction, under a lock, since several processes may start at once. */
export async function migratePostgres(pool: pg.Pool, known: Migration[]): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("BEGIN; SELECT pg_advisory_xact_lock(hashtext('interleave migrations'))");
    const table = await client.query(`SELECT to_regclass('"_prisma_migrations"') AS name`);
    const history = table.rows[0].name ? (await client.query(READ_HISTORY)).rows : [];
    const applied = history.map((row) => String(row.migration_name));
    for (const migration of pendingMigrations(known, applied)) {
      await client.query(withRecord(migration, "postgresql"));
    }
    await client.query("COMMIT");
  } finally {
    // Closing the connection rolls back whatever was not committed.
    client.release(true);
  }
}
