import { betterAuth, type BetterAuthPlugin } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { createAuthEndpoint } from "better-auth/api";
import { setSessionCookie } from "better-auth/cookies";
import { anonymous } from "better-auth/plugins/anonymous";
import { genericOAuth } from "better-auth/plugins/generic-oauth";
import { createHash } from "node:crypto";
import { z } from "zod";
import { mergeGuest } from "../../store/merge-guest";
import type { Dialect } from "../../store/migrations";
import type { Context } from "../context";
import { MAX_NAME, PASSWORD_LENGTH, tidyLine } from "../fields";

const DAY_SECONDS = 24 * 60 * 60;
/** The cookie may be a guest's only key to their work, so it lasts as long as browsers allow. */
const GUEST_SECONDS = 400 * DAY_SECONDS;
const ACCOUNT_SECONDS = 30 * DAY_SECONDS;

export const OIDC = "oidc";

/** Who may come in, and how. */
export interface EntryPolicy {
  /** Whether a visitor can save work with no account and no join code. */
  guests: boolean;
  signUp: boolean;
  /** The address that people use, where the server cannot know it. */
  publicUrl?: string;
  oidc?: { issuer: string; clientId: string; clientSecret?: string; label: string };
}

/** Starts a session for a user whom we have recognised ourselves. No route leads to it. */
const vouch = {
  id: "vouch",
  endpoints: {
    signInVouched: createAuthEndpoint(
      "/sign-in/vouched",
      { method: "POST", body: z.object({ userId: z.string() }) },
      async (ctx) => {
        const { internalAdapter } = ctx.context;
        const user = await internalAdapter.findUserById(ctx.body.userId);
        if (!user) throw ctx.error("UNAUTHORIZED");
        await setSessionCookie(ctx, {
          user,
          session: await internalAdapter.createSession(user.id),
        });
        return ctx.json({});
      },
    ),
  },
} satisfies BetterAuthPlugin;

function oidcProviders({ oidc }: EntryPolicy): Parameters<typeof genericOAuth>[0]["config"] {
  if (!oidc) return [];
  const { issuer, clientId, clientSecret } = oidc;
  return [
    {
      providerId: OIDC,
      clientId,
      clientSecret,
      scopes: ["openid", "email", "profile"],
      discoveryUrl: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
      requireIdTokenVerification: true,
      // Every provider has to accept this way of sending a secret.
      ...(clientSecret && { authentication: "basic" }),
      mapProfileToUser: ({ name, email }) => ({
        name: tidyLine(String(name || email || "")).slice(0, MAX_NAME),
      }),
    },
  ];
}

/**
 * Moves a guest's work to whoever they have signed in as. But when a classmate or an instructor
 * borrows the computer of a workshop's guest, that work stays put, for its return key to reach.
 */
async function takeWorkAlong({ db, bus }: Context, guestId: string, userId: string): Promise<void> {
  const isSeated = await db.seat.count({ where: { userId: guestId } });
  const isOwnAccount = await db.user.count({
    where: { id: userId, role: "student", isAnonymous: false },
  });
  if (isSeated && !isOwnAccount) return;
  for (const id of await mergeGuest(db, guestId, userId)) bus.publish(`class:${id}`);
}

/** Only `Door` calls it. Of better-auth's own routes, none is mounted but the OpenID callback. */
export function createAuth(
  context: Context,
  dialect: Dialect,
  secret: string,
  policy: EntryPolicy,
) {
  const { db, log } = context;
  // Cookies ignore ports. A name of its own keeps two instances on one host out of each other's.
  const instance = createHash("sha256").update(`cookie:${secret}`).digest("hex").slice(0, 8);
  return betterAuth({
    secret,
    database: prismaAdapter(db, { provider: dialect }),
    // A class reaches the server by whatever address it has on their network, often without TLS.
    baseURL: policy.publicUrl ?? {
      allowedHosts: ["*"],
      protocol: "http",
      fallback: "http://localhost",
    },
    advanced: {
      cookiePrefix: `interleave-${instance}`,
      useSecureCookies: false,
      ipAddress: { disableIpTracking: true },
    },
    session: { expiresIn: GUEST_SECONDS },
    user: { additionalFields: { role: { type: "string", required: false, input: false } } },
    emailAndPassword: {
      enabled: true,
      minPasswordLength: PASSWORD_LENGTH.least,
      maxPasswordLength: PASSWORD_LENGTH.most,
    },
    // No address is verified here, so having one proves nothing about who made an account.
    account: { accountLinking: { enabled: false }, encryptOAuthTokens: true },
    databaseHooks: {
      session: {
        create: {
          async before(session) {
            if (await db.user.count({ where: { id: session.userId, isAnonymous: true } })) return;
            return {
              data: { ...session, expiresAt: new Date(Date.now() + ACCOUNT_SECONDS * 1000) },
            };
          },
        },
      },
    },
    plugins: [
      anonymous({
        generateName: () => "Guest",
        disableDeleteAnonymousUser: true,
        onLinkAccount: ({ anonymousUser, newUser }) =>
          takeWorkAlong(context, anonymousUser.user.id, newUser.user.id),
      }),
      genericOAuth({ config: oidcProviders(policy) }),
      vouch,
    ],
    onAPIError: { errorURL: "/sign-in" },
    // Ours allow for a class behind one address.
    rateLimit: { enabled: false },
    logger: { level: "error", log: (_, message) => log.warn({ from: "better-auth" }, message) },
    telemetry: { enabled: false },
  });
}

export type Auth = ReturnType<typeof createAuth>;
