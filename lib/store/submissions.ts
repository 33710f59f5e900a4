import type { Files } from "../engine/job";
import type { Report } from "../engine/report";
import type { Database } from "./database";
import type { Owner } from "./drafts";
import type { Ticket } from "./grading-line";

export interface Submission extends Owner, Ticket {
  files: Files;
  status: "waiting" | "graded" | "trouble";
  createdAt: Date;
  /** Whether a grader has taken it up. */
  started: boolean;
  /** The latest. While it is being regraded, that is the one from before. */
  verdict?: { report: Report; contentHash: string };
}

export interface NewSubmission extends Owner {
  requestId: string;
  files: Files;
  contentHash: string;
}

type Filter = Partial<Owner & { id: string; requestId: string }>;

export const NEWEST_FIRST = [{ createdAt: "desc" as const }, { id: "desc" as const }];

/** The newest submission that matches. */
export async function findSubmission(db: Database, where: Filter): Promise<Submission | undefined> {
  const row = await db.submission.findFirst({
    where,
    orderBy: NEWEST_FIRST,
    include: { verdicts: { orderBy: NEWEST_FIRST, take: 1 } },
  });
  if (!row) return undefined;
  const { id, userId, exercise, round, createdAt } = row;
  const [verdict] = row.verdicts;
  return {
    ...{ id, userId, exercise, round, createdAt },
    files: JSON.parse(row.files) as Files,
    status: row.status as Submission["status"],
    started: !!row.startedAt,
    verdict: verdict && {
      report: JSON.parse(verdict.report) as Report,
      contentHash: verdict.contentHash,
    },
  };
}

/**
 * A request that was stored before gives the submission that it made then. Gives nothing, and
 * stores nothing, if the student has `maxWaiting` in line.
 */
export async function addSubmission(
  db: Database,
  fields: NewSubmission,
  maxWaiting: number,
): Promise<Submission | undefined> {
  const { userId, requestId } = fields;
  await db.$transaction(async (tx) => {
    await tx.user.updateMany({ where: { id: userId }, data: { updatedAt: new Date() } });
    const rivals = await tx.submission.findMany({
      where: { userId, OR: [{ requestId }, { status: "waiting", round: 0 }] },
      select: { requestId: true },
    });
    if (rivals.length >= maxWaiting || rivals.some((each) => each.requestId === requestId)) return;
    const data = { ...fields, files: JSON.stringify(fields.files) };
    await tx.submission.create({ data, select: { id: true } });
  });
  return findSubmission(db, { userId, requestId });
}

/** Those with a submission whose latest verdict is a pass. */
export async function passedExercises(db: Database, userId: string): Promise<Set<string>> {
  const rows = await db.submission.findMany({
    where: { userId, passed: true },
    select: { exercise: true },
  });
  return new Set(rows.map((row) => row.exercise));
}
