/** Where submissions stand on their way to a verdict. This is the truth; a queue only wakes graders. */
import type { Report } from "../engine/report";
import type { Database } from "./database";

/** Names one grading of a submission. */
export interface Ticket {
  id: string;
  userId: string;
  /** Above 0 for a regrade. */
  round: number;
}

const TICKET = { id: true, userId: true, round: true } as const;

export function waitingTickets(db: Database): Promise<Ticket[]> {
  const orderBy = [{ round: "asc" }, { createdAt: "asc" }] as const;
  return db.submission.findMany({
    where: { status: "waiting" },
    orderBy: [...orderBy],
    select: TICKET,
  });
}

/**
 * Counts a try before it starts, in case it takes the process down. Tells whether to go ahead: not
 * if the ticket is done with, or has been tried `maxAttempts` times.
 */
export async function startAttempt(
  db: Database,
  { id, round }: Ticket,
  maxAttempts: number,
): Promise<boolean> {
  const { count } = await db.submission.updateMany({
    where: { id, round, status: "waiting", attempts: { lt: maxAttempts } },
    data: { attempts: { increment: 1 }, startedAt: new Date() },
  });
  if (count === 0) await recordTrouble(db, { id, round });
  return count === 1;
}

/** A try that a clean stop cut short is not held against the submission. */
export async function withdrawAttempt(db: Database, { id, round }: Ticket): Promise<void> {
  await db.submission.updateMany({
    where: { id, round, status: "waiting", attempts: { gt: 0 } },
    data: { attempts: { decrement: 1 }, startedAt: null },
  });
}

export interface NewVerdict {
  report: Report;
  contentHash: string;
  /** A few words that others who fail in the same way share. */
  failure: string | null;
}

/** Does nothing if the round has its verdict already, and tells whether this one was stored. */
export function recordVerdict(
  db: Database,
  { id, round }: Ticket,
  { report, contentHash, failure }: NewVerdict,
): Promise<boolean> {
  const passed = report.verdict === "pass";
  return db.$transaction(async (tx) => {
    const { count } = await tx.submission.updateMany({
      where: { id, round, status: { not: "graded" } },
      data: { status: "graded", passed, failure },
    });
    if (count === 0) return false;
    await tx.verdict.create({
      data: { submissionId: id, contentHash, passed, report: JSON.stringify(report) },
      select: { id: true },
    });
    return true;
  });
}

export async function recordTrouble(
  db: Database,
  { id, round }: Omit<Ticket, "userId">,
): Promise<void> {
  await db.submission.updateMany({
    where: { id, round, status: "waiting" },
    data: { status: "trouble" },
  });
}

/** Puts back in line what the server could not grade, if that was before `triedBefore`. */
export async function reopenTroubled(
  db: Database,
  maxAttempts: number,
  triedBefore: Date,
): Promise<void> {
  const where = {
    status: "trouble",
    attempts: { lt: maxAttempts },
    OR: [{ startedAt: null }, { startedAt: { lte: triedBefore } }],
  };
  // Usually there is none, and a read takes no lock.
  if (!(await db.submission.findFirst({ where, select: { id: true } }))) return;
  await db.submission.updateMany({ where, data: { status: "waiting", startedAt: null } });
}

/** Starts another round for a workshop's submissions to an exercise. Earlier verdicts stay. */
export async function startRegrade(
  db: Database,
  workshopId: string,
  exercise: string,
): Promise<number> {
  const { count } = await db.submission.updateMany({
    where: { exercise, status: { not: "waiting" }, user: { seats: { some: { workshopId } } } },
    data: { status: "waiting", round: { increment: 1 }, attempts: 0, startedAt: null },
  });
  return count;
}

/** About how many stand before a submission: its owner's earlier ones, and one for each other student. */
export async function placeInLine(db: Database, userId: string, createdAt: Date): Promise<number> {
  const earlier = await db.submission.groupBy({
    by: ["userId"],
    where: { status: "waiting", round: 0, createdAt: { lt: createdAt } },
    _count: true,
  });
  return earlier.reduce((sum, group) => sum + (group.userId === userId ? group._count : 1), 0);
}
