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
  /** The version of the exercise that the student knows of. Absent for the current one. */
  basis?: string;
}

export const NO_DRAFT: Draft = { files: {}, revision: 0, writer: "" };

export interface StoredDraft {
  draft: Draft;
  /** Another version, which signing in brought along. */
  spare?: Files;
}

export async function readDraft(db: Database, owner: Owner): Promise<StoredDraft> {
  const row = await db.draft.findUnique({ where: { userId_exercise: owner } });
  if (!row) return { draft: NO_DRAFT };
  const { revision, writer, contentHash: basis } = row;
  const draft = { files: JSON.parse(row.files) as Files, revision, writer, basis };
  return { draft, spare: (JSON.parse(row.spares) as Files[])[0] };
}

/**
 * Saves over revision `draft.revision` and gives the new revision, or nothing if another save came
 * first. The check is part of the write, so it holds at any isolation level.
 */
export async function writeDraft(
  db: Database,
  owner: Owner,
  { files, revision, writer, basis }: Required<Draft>,
): Promise<number | undefined> {
  const data = { files: JSON.stringify(files), revision: revision + 1, writer, contentHash: basis };
  const { count } = await db.draft.updateMany({ where: { ...owner, revision }, data });
  if (count === 1) return data.revision;
  return (await db.draft.create({ data: { ...owner, ...data } }).catch(ignoreDuplicate))?.revision;
}

/** Drops one spare version by its content, so that a request sent twice drops no second one. */
export async function dropSpare(db: Database, owner: Owner, files: Files): Promise<void> {
  const row = await db.draft.findUnique({ where: { userId_exercise: owner } });
  if (!row) return;
  const kept = (JSON.parse(row.spares) as Files[]).filter(
    (spare) => JSON.stringify(spare) !== JSON.stringify(files),
  );
  await db.draft.updateMany({
    where: { ...owner, spares: row.spares },
    data: { spares: JSON.stringify(kept) },
  });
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
