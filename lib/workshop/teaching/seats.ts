/** What a student's side and an instructor's side both do with a seat. */
import type { SeatRow } from "../../store/database";
import type { Context } from "../context";

/** The roster's, or else that of the account which took the seat. A guest's is made up, and does not count. */
export function seatEmail(
  email: string | null,
  user: { email: string; isAnonymous: boolean | null } | null,
): string | null {
  return email ?? (user && !user.isAnonymous ? user.email : null);
}

/** `null` lowers it. Both the dashboard and the student's pages are told. */
export async function moveHand(
  { db, bus }: Context,
  { id, userId }: Pick<SeatRow, "id" | "userId">,
  handRaisedAt: Date | null,
): Promise<void> {
  await db.seat.updateMany({ where: { id }, data: { handRaisedAt } });
  bus.publish(`user:${userId}`);
  bus.publish(`seat:${userId}`);
}

/** A taken seat of the roster becomes free again. Any other goes. */
export async function vacate({ db, bus }: Context, seat: SeatRow): Promise<void> {
  const where = { id: seat.id };
  if (seat.onRoster && seat.userId)
    await db.seat.updateMany({ where, data: { userId: null, handRaisedAt: null } });
  else await db.seat.deleteMany({ where });
  bus.publish(`class:${seat.workshopId}`);
  bus.publish(`seat:${seat.userId}`);
}
