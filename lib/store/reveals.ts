import type { Database, Transaction } from "./database";
import type { Owner } from "./drafts";
import { writeAs } from "./own-work";

/** When the student chose to see the solution, if they have. */
export async function revealedAt(db: Transaction, owner: Owner): Promise<Date | undefined> {
  return (await db.reveal.findUnique({ where: { userId_exercise: owner } }))?.createdAt;
}

/** Keeps the earliest time, so a repeated request does no harm, and gives it. */
export function recordReveal(db: Database, owner: Owner): Promise<Date> {
  return writeAs(db, owner.userId, (tx) => recordRevealWithin(tx, owner, new Date()));
}

/** For a transaction that holds the owner's lock. */
export async function recordRevealWithin(tx: Transaction, owner: Owner, at: Date): Promise<Date> {
  const known = await revealedAt(tx, owner);
  if (known && known <= at) return known;
  await tx.reveal.upsert({
    where: { userId_exercise: owner },
    create: { ...owner, createdAt: at },
    update: { createdAt: at },
  });
  return at;
}
