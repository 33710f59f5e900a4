import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { anonymous } from "better-auth/plugins/anonymous";
import { createHash } from "node:crypto";
import type { Database } from "../../store/database";

/** The cookie is a guest's only key to their work, so it lasts as long as browsers allow. */
const SESSION_SECONDS = 400 * 24 * 60 * 60;

export interface Guests {
  /** The id of the user whose cookie the request carries. */
  identify(headers: Headers): Promise<string | undefined>;
  /** Renews the request's session, or starts one for a new guest. Gives the cookies to set. */
  admit(headers: Headers): Promise<string[]>;
}

export function createGuests(db: Database, secret: string): Guests {
  // Cookies ignore ports. A name of its own keeps two instances on one host out of each other's.
  const instance = createHash("sha256").update(`cookie:${secret}`).digest("hex").slice(0, 8);
  const auth = betterAuth({
    secret,
    database: prismaAdapter(db, { provider: "sqlite" }),
    // A class reaches the server by whatever address it has on their network, often without TLS.
    baseURL: { allowedHosts: ["*"], protocol: "http", fallback: "http://localhost" },
    session: { expiresIn: SESSION_SECONDS },
    advanced: { cookiePrefix: `interleave-${instance}`, useSecureCookies: false },
    plugins: [anonymous({ generateName: () => "Guest" })],
    telemetry: { enabled: false },
  });

  return {
    async identify(headers) {
      // Only `admit` can set a cookie, so only it may renew the session.
      return (await auth.api.getSession({ headers, query: { disableRefresh: true } }))?.user.id;
    },

    async admit(headers) {
      const known = await auth.api.getSession({ headers, returnHeaders: true });
      const answer = known.response
        ? known
        : await auth.api.signInAnonymous({ headers, returnHeaders: true });
      const secure = headers.get("origin")?.startsWith("https:") ? "; Secure" : "";
      return answer.headers.getSetCookie().map((cookie) => cookie + secure);
    },
  };
}
