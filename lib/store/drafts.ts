import type { Files } from "../engine/job";
import { type Database, ignoreDuplicate } from "./database";

/** One student on one exercise. */
export interface Owner {
  userId: string;
  exercise: string;
}

export interface Draft {
  /** Only those that differ from the starter. */
  files: Files;
  /** 0 until the first save. */
  revision: number;
  /** The browser tab that saved it. */
  writer: string;
}

export const NO_DRAFT: Draft = { files: {}, revision: 0, writer: "" };

export async function readDraft(db: Database, owner: Owner): Promise<Draft> {
  const row = await db.draft.findUnique({ where: { userId_exercise: owner } });
  if (!row) return NO_DRAFT;
  return { files: JSON.parse(row.files) as Files, revision: row.revision, writer: row.writer };
}

/**
 * Saves over revision `draft.revision` and gives the new revision, or nothing if another save came
 * first. The check is part of the write, so it holds at any isolation level.
 */
export async function writeDraft(
  db: Database,
  owner: Owner,
  draft: Draft,
  contentHash: string,
): Promise<number | undefined> {
  const { revision, writer } = draft;
  const data = { files: JSON.stringify(draft.files), revision: revision + 1, writer, contentHash };
  const { count } = await db.draft.updateMany({ where: { ...owner, revision }, data });
  if (count === 1) return data.revision;
  return (await db.draft.create({ data: { ...owner, ...data } }).catch(ignoreDuplicate))?.revision;
}

/** The exercises that a student has a draft of, most recently changed first. */
export async function draftedExercises(db: Database, userId: string): Promise<string[]> {
  const rows = await db.draft.findMany({
    where: { userId },
    orderBy: { updatedAt: "desc" },
    select: { exercise: true },
  });
  return rows.map((row) => row.exercise);
}
