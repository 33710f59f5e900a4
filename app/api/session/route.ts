import { openRoute } from "@/app/_server/route";

/** Makes the caller a guest, unless they have a session already. */
export const POST = openRoute(async ({ door }, { visit }) => ({ userId: await door.admit(visit) }));

export const DELETE = openRoute(({ door }, { visit }) => door.signOut(visit));
