import type { Prisma, PrismaClient } from "./generated/sqlite/client";

export type { Seat as SeatRow, Workshop as WorkshopRow } from "./generated/sqlite/client";

/** The two generated clients have the same models, so one's type stands for both. */
export type Database = PrismaClient;

/**
 * Start every transaction with a write to a row that its rivals write too. On PostgreSQL that is
 * the lock which keeps a read-then-write from losing an update. On SQLite, a transaction that has
 * only read cannot wait for another process's write to end.
 */
export type Transaction = Prisma.TransactionClient;

export const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 30_000 };

/** For `create(…).catch(ignoreDuplicate)`: gives nothing where the row is there already. */
export function ignoreDuplicate(error: unknown): undefined {
  if ((error as { code?: string }).code === "P2002") return;
  throw error;
}
