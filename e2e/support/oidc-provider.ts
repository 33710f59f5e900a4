import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

/** A real OpenID provider on loopback. It signs in whoever `subject` is, with no page of its own. */
export async function startOidcProvider(port: number, redirect: string) {
  const state = { subject: "" };
  const issuer = `http://127.0.0.1:${port}`;
  const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
    format: "jwk",
  });
  const provider = new Provider(issuer, {
    clients: [{ client_id: "interleave", client_secret: "hush", redirect_uris: [redirect] }],
    claims: { email: ["email", "email_verified"], profile: ["name"] },
    cookies: { keys: ["cookie key"] },
    jwks: { keys: [key] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({
        sub,
        name: `Provided ${sub}`,
        email: `${sub}@school.example`,
        email_verified: true,
      }),
    }),
  });
  const handle = provider.callback();
  const server = createServer(async (request, response) => {
    if (!request.url!.startsWith("/interaction/")) return handle(request, response);
    const grant = new provider.Grant({ accountId: state.subject, clientId: "interleave" });
    grant.addOIDCScope("openid email profile");
    const result = {
      login: { accountId: state.subject },
      consent: { grantId: await grant.save() },
    };
    await provider.interactionFinished(request, response, result);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const env = {
    OIDC_ISSUER: issuer,
    OIDC_CLIENT_ID: "interleave",
    OIDC_CLIENT_SECRET: "hush",
    OIDC_LABEL: "the school",
  };
  return { state, env, close: () => server.close().closeAllConnections() };
}
