import { type Database, ignoreDuplicate } from "./database";
import type { Owner } from "./drafts";

export async function hintsShown(db: Database, owner: Owner): Promise<number> {
  return (await db.hintUse.findUnique({ where: { userId_exercise: owner } }))?.shown ?? 0;
}

/** Never lowers the count, so a repeated or late request does no harm. */
export async function raiseHintsShown(db: Database, owner: Owner, shown: number): Promise<void> {
  await db.hintUse.create({ data: { ...owner, shown } }).catch(ignoreDuplicate);
  await db.hintUse.updateMany({ where: { ...owner, shown: { lt: shown } }, data: { shown } });
}
