import type { Files } from "../engine/job";
import type { Report } from "../engine/report";
import { type Database, ignoreDuplicate } from "./database";
import type { Owner } from "./drafts";

export interface Submission extends Owner {
  id: string;
  files: Files;
  status: "waiting" | "graded" | "trouble";
  /** Of its latest verdict. */
  verdict?: { report: Report; contentHash: string };
}

export interface NewSubmission extends Owner {
  requestId: string;
  files: Files;
  contentHash: string;
}

type Filter = Partial<Owner & { id: string; requestId: string }>;

/** The newest submission that matches. */
export async function findSubmission(db: Database, where: Filter): Promise<Submission | undefined> {
  const row = await db.submission.findFirst({
    where,
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    include: { verdicts: { orderBy: { createdAt: "desc" }, take: 1 } },
  });
  if (!row) return undefined;
  const [verdict] = row.verdicts;
  return {
    id: row.id,
    userId: row.userId,
    exercise: row.exercise,
    files: JSON.parse(row.files) as Files,
    status: row.status as Submission["status"],
    verdict: verdict && {
      report: JSON.parse(verdict.report) as Report,
      contentHash: verdict.contentHash,
    },
  };
}

/** A request that was stored before gives the submission that it made then. */
export async function addSubmission(db: Database, fields: NewSubmission): Promise<Submission> {
  const data = { ...fields, files: JSON.stringify(fields.files) };
  await db.submission.create({ data, select: { id: true } }).catch(ignoreDuplicate);
  return (await findSubmission(db, { userId: fields.userId, requestId: fields.requestId }))!;
}

/** Counts one more try at grading, before it starts, in case it takes the process down. */
export async function countAttempt(db: Database, id: string): Promise<void> {
  await db.submission.updateMany({ where: { id }, data: { attempts: { increment: 1 } } });
}

/** Does nothing if the submission has its verdict already. */
export async function recordVerdict(
  db: Database,
  id: string,
  report: Report,
  contentHash: string,
): Promise<void> {
  await db.$transaction(async (tx) => {
    const where = { id, status: { not: "graded" } };
    const { count } = await tx.submission.updateMany({ where, data: { status: "graded" } });
    if (count === 0) return;
    const passed = report.verdict === "pass";
    await tx.verdict.create({
      data: { submissionId: id, contentHash, passed, report: JSON.stringify(report) },
      select: { id: true },
    });
  });
}

export async function recordTrouble(db: Database, id: string): Promise<void> {
  await db.submission.updateMany({ where: { id, status: "waiting" }, data: { status: "trouble" } });
}

/** Puts all that lacks a verdict back in line, but for what has been tried `maxAttempts` times. */
export async function reopenUngraded(
  db: Database,
  maxAttempts: number,
): Promise<{ id: string; userId: string }[]> {
  await db.submission.updateMany({
    where: { status: "waiting", attempts: { gte: maxAttempts } },
    data: { status: "trouble" },
  });
  await db.submission.updateMany({
    where: { status: "trouble", attempts: { lt: maxAttempts } },
    data: { status: "waiting" },
  });
  return db.submission.findMany({
    where: { status: "waiting" },
    orderBy: { createdAt: "asc" },
    select: { id: true, userId: true },
  });
}

export async function passedExercises(db: Database, userId: string): Promise<Set<string>> {
  const rows = await db.submission.findMany({
    where: { userId, verdicts: { some: { passed: true } } },
    select: { exercise: true },
  });
  return new Set(rows.map((row) => row.exercise));
}
