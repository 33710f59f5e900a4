import { type Database, ignoreDuplicate } from "./database";

/** Counts a try. A quiz that has once been answered rightly stays so. */
export async function recordQuizAnswer(
  db: Database,
  userId: string,
  quiz: string,
  correct: boolean,
): Promise<void> {
  await db.quizAnswer
    .create({ data: { userId, quiz, correct: false, attempts: 0 } })
    .catch(ignoreDuplicate);
  await db.quizAnswer.updateMany({
    where: { userId, quiz, correct: false },
    data: { correct, attempts: { increment: 1 } },
  });
}

export async function solvedQuizzes(db: Database, userId: string): Promise<Set<string>> {
  const rows = await db.quizAnswer.findMany({
    where: { userId, correct: true },
    select: { quiz: true },
  });
  return new Set(rows.map((row) => row.quiz));
}
