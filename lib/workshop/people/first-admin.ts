import { createHash, randomBytes } from "node:crypto";
import type { Database } from "../../store/database";
import { Refusal } from "../refusal";

const IDENTIFIER = "first-admin";
const LIFE_MS = 7 * 24 * 60 * 60 * 1000;

/** Only its hash is stored, so that neither the database nor a backup gives it away. */
function idOf(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

async function hasAdmin(db: Database): Promise<boolean> {
  return (await db.user.count({ where: { role: "admin" } })) > 0;
}

/** A token for the link that makes the first admin. Nothing, once there is one. */
export async function issueSetupToken(db: Database): Promise<string | undefined> {
  if (await hasAdmin(db)) return undefined;
  const token = randomBytes(24).toString("base64url");
  const expiresAt = new Date(Date.now() + LIFE_MS);
  await db.verification.create({
    data: { id: idOf(token), identifier: IDENTIFIER, value: "", expiresAt },
  });
  return token;
}

/** The token is spent only if `makeAdmin` succeeds, and then those of other starts are too. */
export async function useSetupToken<T>(
  db: Database,
  token: string,
  makeAdmin: () => Promise<T>,
): Promise<T> {
  const where = { id: idOf(token), identifier: IDENTIFIER };
  const open = { ...where, value: "", expiresAt: { gt: new Date() } };
  const { count } = await db.verification.updateMany({ where: open, data: { value: "in use" } });
  if (count === 0 || (await hasAdmin(db))) {
    throw new Refusal(
      403,
      "This link is used up or wrong. While there is no admin, each start of the server prints a new one.",
    );
  }
  try {
    const made = await makeAdmin();
    await db.verification.deleteMany({ where: { identifier: IDENTIFIER } });
    return made;
  } catch (error) {
    await db.verification.updateMany({ where, data: { value: "" } });
    throw error;
  }
}
