/** Changes to accounts, with no question of who asks. The pages and the command line share them. */
import { hashPassword } from "better-auth/crypto";
import { randomUUID } from "node:crypto";
import { type Database, ignoreDuplicate, type Transaction } from "../../store/database";
import { grouped, randomCode } from "../codes";
import { Refusal } from "../refusal";
import type { Role } from "./actor";

/** better-auth's name for an account with a password. */
export const CREDENTIAL = "credential";

export interface NewAccount {
  name: string;
  email: string;
  password: string;
  role: Role;
}

type Credential = Record<"id" | "accountId" | "providerId" | "password", string>;

export function newPassword(): string {
  return grouped(randomCode(12)).toLowerCase();
}

async function credential(userId: string, password: string): Promise<Credential> {
  return {
    id: randomUUID(),
    accountId: userId,
    providerId: CREDENTIAL,
    password: await hashPassword(password),
  };
}

/** Gives the new user's id. */
export async function addAccount(
  db: Database,
  { password, ...fields }: NewAccount,
): Promise<string> {
  const id = randomUUID();
  const accounts = { create: await credential(id, password) };
  const user = await db.user.create({ data: { id, ...fields, accounts } }).catch(ignoreDuplicate);
  if (user) return id;
  throw new Refusal(
    409,
    `There is an account for ${fields.email} already. Sign in, or have its password reset.`,
  );
}

/** Signs the user out everywhere. */
export async function setPassword(db: Database, userId: string, password: string): Promise<void> {
  const data = { ...(await credential(userId, password)), userId };
  await db.$transaction([
    db.user.update({ where: { id: userId }, data: { updatedAt: new Date() } }),
    db.account.deleteMany({ where: { userId, providerId: CREDENTIAL } }),
    db.account.create({ data }),
    db.session.deleteMany({ where: { userId } }),
  ]);
}

export function newReturnKey(): string {
  return randomCode(12);
}

/** The old key stops working, and the guest is signed out everywhere. */
export async function renewReturnKey(db: Database, userId: string): Promise<string> {
  const returnKey = newReturnKey();
  await db.user.update({
    where: { id: userId },
    data: { returnKey, sessions: { deleteMany: {} } },
  });
  return grouped(returnKey);
}

export function setRole(db: Database, userId: string, role: Role): Promise<void> {
  return keepingAnAdmin(db, (tx) => tx.user.update({ where: { id: userId }, data: { role } }));
}

/** With all their work and their seats. Workshops that they ran stay, for the admins. */
export function removeUser(db: Database, userId: string): Promise<void> {
  return keepingAnAdmin(db, (tx) => tx.user.deleteMany({ where: { id: userId } }));
}

async function keepingAnAdmin(
  db: Database,
  change: (tx: Transaction) => Promise<unknown>,
): Promise<void> {
  await db.$transaction(async (tx) => {
    const where = { role: "admin" };
    const before = await tx.user.updateMany({ where, data: { updatedAt: new Date() } });
    await change(tx);
    if (before.count > 0 && (await tx.user.count({ where })) === 0) {
      throw new Refusal(409, "This is the only admin. Make somebody else an admin first.");
    }
  });
}
