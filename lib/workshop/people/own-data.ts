import { z } from "zod";
import { grouped } from "../codes";
import type { Context } from "../context";
import { parseRequest } from "../requests";
import { CREDENTIAL, removeUser } from "./accounts";
import type { Caller } from "./caller";

export interface AccountView extends Caller {
  hasPassword: boolean;
  returnKey?: string;
}

const deleteRequest = z.strictObject({
  confirm: z
    .string()
    .refine((text) => text.trim().toLowerCase() === "delete", 'Type "delete" to confirm.'),
});

/** What anybody can do with their own data. */
export class OwnData {
  constructor(private readonly context: Context) {}

  async view(caller: Caller): Promise<AccountView> {
    const user = await this.context.db.user.findUniqueOrThrow({
      where: { id: caller.id },
      select: {
        returnKey: true,
        accounts: { where: { providerId: CREDENTIAL }, select: { id: true } },
      },
    });
    const returnKey = user.returnKey ? grouped(user.returnKey) : undefined;
    return { ...caller, hasPassword: user.accounts.length > 0, returnKey };
  }

  /** All that is stored about them, but for what would sign somebody in. */
  async export({ id, ...profile }: Caller): Promise<object> {
    const omit = { userId: true };
    const user = await this.context.db.user.findUniqueOrThrow({
      where: { id },
      select: {
        createdAt: true,
        sessions: { select: { createdAt: true, userAgent: true } },
        seats: { select: { name: true, email: true, workshop: { select: { title: true } } } },
        hintUses: { omit },
        reveals: { omit },
        quizAnswers: { omit },
        drafts: { omit },
        versions: { omit, orderBy: { savedAt: "asc" } },
        submissions: {
          omit: { ...omit, fault: true, blockedOn: true },
          include: { verdicts: true },
          orderBy: { createdAt: "asc" },
        },
      },
    });
    const parsed = (json: string): unknown => JSON.parse(json);
    return {
      ...profile,
      ...user,
      drafts: user.drafts.map((each) => ({
        ...each,
        files: parsed(each.files),
        spares: user.versions
          .filter(({ exercise, unseen }) => unseen && exercise === each.exercise)
          .map(({ files }) => parsed(files)),
      })),
      versions: user.versions.map((each) => ({ ...each, files: parsed(each.files) })),
      submissions: user.submissions.map((each) => ({
        ...each,
        files: parsed(each.files),
        verdicts: each.verdicts.map((verdict) => ({ ...verdict, report: parsed(verdict.report) })),
      })),
    };
  }

  async delete(caller: Caller, body: unknown): Promise<void> {
    parseRequest(deleteRequest, body);
    const { db, bus, log } = this.context;
    await removeUser(db, caller.id);
    bus.publish(`user:${caller.id}`);
    log.info({ by: caller.id, userId: caller.id }, "user deleted");
  }
}
