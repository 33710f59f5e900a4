import type { Database, Transaction } from "./database";

/** Gives all that a guest has done to another user, and removes the guest. Tells whose seats moved. */
export function mergeGuest(db: Database, from: string, to: string): Promise<string[]> {
  return db.$transaction(async (tx) => {
    for (const id of [from, to].sort()) {
      await tx.user.updateMany({ where: { id }, data: { updatedAt: new Date() } });
    }
    const guest = await tx.user.findFirst({ where: { id: from, isAnonymous: true } });
    if (!guest || from === to) return [];
    await mergeDrafts(tx, from, to);
    await mergeSubmissions(tx, from, to);
    await mergeHintsAndQuizzes(tx, from, to);
    const workshops = await mergeSeats(tx, from, to);
    await tx.user.delete({ where: { id: from } });
    return workshops;
  });
}

/** Of two drafts of one exercise the newer goes on, and the other is kept as a spare. */
async function mergeDrafts(tx: Transaction, from: string, to: string): Promise<void> {
  for (const moved of await tx.draft.findMany({ where: { userId: from } })) {
    const where = { userId_exercise: { userId: to, exercise: moved.exercise } };
    const own = await tx.draft.findUnique({ where });
    if (!own) {
      await tx.draft.create({ data: { ...moved, userId: to } });
      continue;
    }
    const [newer, older] = moved.updatedAt > own.updatedAt ? [moved, own] : [own, moved];
    const spares = [newer, older].flatMap((draft) => JSON.parse(draft.spares) as unknown[]);
    if (![newer.files, "{}"].includes(older.files)) spares.push(JSON.parse(older.files));
    // A revision that neither has had, so that no tab that is still open saves over it unasked.
    const revision = Math.max(own.revision, moved.revision) + 1;
    const data = {
      ...newer,
      userId: to,
      revision,
      writer: "merge",
      spares: JSON.stringify(spares),
    };
    await tx.draft.update({ where, data });
  }
}

async function mergeSubmissions(tx: Transaction, from: string, to: string): Promise<void> {
  const select = { id: true, requestId: true };
  const own = await tx.submission.findMany({ where: { userId: to }, select });
  const taken = new Set(own.map(({ requestId }) => requestId));
  for (const { id, requestId } of await tx.submission.findMany({
    where: { userId: from },
    select,
  })) {
    if (taken.has(requestId))
      await tx.submission.update({ where: { id }, data: { requestId: id } });
  }
  await tx.submission.updateMany({ where: { userId: from }, data: { userId: to } });
}

async function mergeHintsAndQuizzes(tx: Transaction, from: string, to: string): Promise<void> {
  for (const { exercise, shown } of await tx.hintUse.findMany({ where: { userId: from } })) {
    const owner = { userId: to, exercise };
    await tx.hintUse.upsert({
      where: { userId_exercise: owner },
      create: { ...owner, shown },
      update: {},
    });
    await tx.hintUse.updateMany({ where: { ...owner, shown: { lt: shown } }, data: { shown } });
  }
  for (const answer of await tx.quizAnswer.findMany({ where: { userId: from } })) {
    await tx.quizAnswer.upsert({
      where: { userId_quiz: { userId: to, quiz: answer.quiz } },
      create: { ...answer, userId: to },
      update: {
        attempts: { increment: answer.attempts },
        ...(answer.correct && { correct: true }),
      },
    });
  }
}

/** Where both have a seat, the one on the roster is kept. If both are, the guest's is left free. */
async function mergeSeats(tx: Transaction, from: string, to: string): Promise<string[]> {
  const seats = await tx.seat.findMany({ where: { userId: from } });
  for (const { id, workshopId, onRoster } of seats) {
    if (onRoster) await tx.seat.deleteMany({ where: { workshopId, userId: to, onRoster: false } });
    const isSeated = (await tx.seat.count({ where: { workshopId, userId: to } })) > 0;
    if (!isSeated || onRoster)
      await tx.seat.update({ where: { id }, data: { userId: isSeated ? null : to } });
  }
  return seats.map(({ workshopId }) => workshopId);
}
