import { createClient } from "@libsql/client";
import { pathToFileURL } from "node:url";
import { SqliteAdapter } from "./adapter";
import { Prisma, PrismaClient } from "./generated/client";
import { migrate } from "./migrate";

export type Database = PrismaClient;

/** Opens a SQLite file, creating and migrating it as needed. Keep one a process. */
export async function openDatabase(file: string, migrationsDir: string): Promise<Database> {
  const config = { url: pathToFileURL(file).href, timeout: 10_000 };
  try {
    const client = createClient(config);
    try {
      await migrate(client, migrationsDir);
      await client.execute("PRAGMA journal_mode = WAL");
    } finally {
      client.close();
    }
  } catch (cause) {
    const fix = "It was left as it is; --data DIR names another data folder.";
    throw new Error(`${file}: Cannot open the database. ${(cause as Error).message} ${fix}`, {
      cause,
    });
  }
  return new PrismaClient({
    adapter: new SqliteAdapter(config),
    transactionOptions: { maxWait: 30_000, timeout: 30_000 },
  });
}

/** For `create(…).catch(ignoreDuplicate)`: gives nothing where the row is there already. */
export function ignoreDuplicate(error: unknown): undefined {
  if (error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2002") return;
  throw error;
}
