import { isAPIError } from "better-auth/api";
import { z } from "zod";
import type { Dialect } from "../../store/migrations";
import { ensureSecret } from "../../store/settings";
import type { Context } from "../context";
import { codeField, emailField, nameField, passwordField } from "../fields";
import { Refusal } from "../refusal";
import { parseRequest } from "../requests";
import { addAccount } from "./accounts";
import type { Actor, Role } from "./actor";
import { type Auth, createAuth, type EntryPolicy, OIDC } from "./auth";
import { useSetupToken } from "./first-admin";

/** A request, as far as coming in is concerned. `Door` adds to `cookies` what the answer has to set. */
export interface Visit {
  headers: Headers;
  address: string;
  cookies: string[];
}

const newAccount = { name: nameField, email: emailField, password: passwordField };
const typedPassword = z.string().max(1000);

/** A restore can bring another secret, and every process has to follow it. */
const SECRET_FRESH_MS = 1000;

/** Every way in and out. A guest who comes in as somebody takes their work along. */
export class Door {
  #current?: { secret: string; auth: Auth };
  #secret?: { value: Promise<string>; until: number };

  constructor(
    private readonly context: Context,
    private readonly dialect: Dialect,
    readonly policy: EntryPolicy,
  ) {}

  async identify(headers: Headers): Promise<Actor | undefined> {
    if (!headers.has("cookie")) return undefined;
    // Only `admit` can set a cookie, so only it may renew the session.
    const session = await (
      await this.#api()
    ).getSession({ headers, query: { disableRefresh: true } });
    if (!session) return undefined;
    const { id, name, email, role, isAnonymous } = session.user;
    return { id, name, role: role as Role, ...(!isAnonymous && { email }) };
  }

  /** Gives the visitor's id, and makes them a guest if they have none. `invited` is by a join code. */
  async admit(visit: Visit, invited = false): Promise<string> {
    const [api, { headers }] = [await this.#api(), visit];
    const known = await this.identify(headers);
    if (known) {
      if (!known.email) this.#keep(visit, await api.getSession({ headers, returnHeaders: true }));
      return known.id;
    }
    if (!this.policy.guests && !invited) {
      throw new Refusal(403, "Sign in, or join a workshop, to save your work on this server.");
    }
    await this.context.limits.spend("entries", visit.address);
    const answer = await api.signInAnonymous({ headers, returnHeaders: true });
    this.#keep(visit, answer);
    return answer.response.user.id;
  }

  async signUp(visit: Visit, body: unknown): Promise<void> {
    if (!this.policy.signUp)
      throw new Refusal(403, "Sign-up is off here. Ask an admin for an account.");
    const fields = parseRequest(z.strictObject(newAccount), body);
    await this.context.limits.spend("entries", visit.address);
    await this.#vouchFor(visit, await addAccount(this.context.db, { ...fields, role: "student" }));
  }

  /** Makes the first admin, for whoever has the link that the server printed. */
  async setUp(visit: Visit, body: unknown): Promise<void> {
    const { token, ...fields } = parseRequest(
      z.strictObject({ ...newAccount, token: z.string().max(200) }),
      body,
    );
    const { db, log, limits } = this.context;
    const userId = await limits.guess("guesses", visit.address, () =>
      useSetupToken(db, token, () => addAccount(db, { ...fields, role: "admin" })),
    );
    log.info({ userId }, "first admin made");
    await this.#vouchFor(visit, userId);
  }

  async signIn(visit: Visit, body: unknown): Promise<void> {
    const fields = parseRequest(
      z.strictObject({ email: emailField, password: typedPassword }),
      body,
    );
    const [api, { limits }] = [await this.#api(), this.context];
    await limits.spend("entries", visit.address);
    const answer = await limits.guess("passwords", `${visit.address} ${fields.email}`, () =>
      api
        .signInEmail({ body: fields, headers: visit.headers, returnHeaders: true })
        .catch(
          refuseAs(
            403,
            "The email or the password is wrong. Your instructor can reset a password.",
          ),
        ),
    );
    this.#keep(visit, answer);
  }

  /** Lets a workshop's guest back in from another device. */
  async returnWithKey(visit: Visit, body: unknown): Promise<void> {
    const { key } = parseRequest(z.strictObject({ key: codeField }), body);
    const { db, limits } = this.context;
    const { id } = await limits.guess("guesses", visit.address, async () => {
      const user = await db.user.findFirst({ where: { returnKey: key, isAnonymous: true } });
      if (user) return user;
      throw new Refusal(
        403,
        "Nobody has this return key. Check it, or ask your instructor for a new one.",
      );
    });
    await this.#vouchFor(visit, id);
  }

  /** Signs the user's other devices out. */
  async changePassword(visit: Visit, actor: Actor, body: unknown): Promise<void> {
    const fields = parseRequest(
      z.strictObject({ currentPassword: typedPassword, newPassword: passwordField }),
      body,
    );
    const api = await this.#api();
    const answer = await this.context.limits.guess("passwords", actor.id, () =>
      api
        .changePassword({
          body: { ...fields, revokeOtherSessions: true },
          headers: visit.headers,
          returnHeaders: true,
        })
        .catch(refuseAs(403, "The current password is wrong.")),
    );
    this.#keep(visit, answer);
  }

  async signOut(visit: Visit): Promise<void> {
    const api = await this.#api();
    this.#keep(visit, await api.signOut({ headers: visit.headers, returnHeaders: true }));
  }

  /** Gives the provider's address to send the browser to. */
  async startOidc(visit: Visit): Promise<string> {
    this.#requireOidc();
    await this.context.limits.spend("entries", visit.address);
    const body = { provider: OIDC, callbackURL: "/", errorCallbackURL: "/sign-in" };
    const answer = await (
      await this.#api()
    )
      .signInSocial({ body, headers: visit.headers, returnHeaders: true })
      .catch(refuseAs(503, "The sign-in provider cannot be reached. Try again, or tell an admin."));
    this.#keep(visit, answer);
    return answer.response.url!;
  }

  /** Takes the provider's answer, and gives the page to go on to. */
  async finishOidc(visit: Visit, query: string): Promise<string> {
    this.#requireOidc();
    const url = new URL(`/api/auth/callback/${OIDC}${query}`, this.policy.publicUrl);
    const answer = await (await this.#auth()).handler(new Request(url, { headers: visit.headers }));
    this.#keep(visit, answer);
    return answer.headers.get("location") ?? "/sign-in?error=unknown";
  }

  #requireOidc(): void {
    if (!this.policy.oidc) throw new Refusal(404, "This server has no single sign-on.");
  }

  async #vouchFor(visit: Visit, userId: string): Promise<void> {
    const request = { body: { userId }, headers: visit.headers, returnHeaders: true } as const;
    this.#keep(visit, await (await this.#api()).signInVouched(request));
  }

  #keep({ headers, cookies }: Visit, answer: { headers: Headers }): void {
    const origin = headers.get("origin") ?? this.policy.publicUrl;
    const secure = origin?.startsWith("https:") ? "; Secure" : "";
    cookies.push(...answer.headers.getSetCookie().map((cookie) => cookie + secure));
  }

  async #api(): Promise<Auth["api"]> {
    return (await this.#auth()).api;
  }

  async #auth(): Promise<Auth> {
    if (!this.#secret || this.#secret.until < performance.now()) {
      this.#secret = {
        value: ensureSecret(this.context.db),
        until: performance.now() + SECRET_FRESH_MS,
      };
    }
    const secret = await this.#secret.value;
    if (this.#current?.secret !== secret) {
      this.#current = { secret, auth: createAuth(this.context, this.dialect, secret, this.policy) };
    }
    return this.#current.auth;
  }
}

function refuseAs(status: number, message: string): (error: unknown) => never {
  return (error) => {
    throw isAPIError(error) && error.statusCode < 500 ? new Refusal(status, message) : error;
  };
}
