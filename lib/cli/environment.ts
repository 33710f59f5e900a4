/** What comes from the environment and not from flags, since a process's flags are there for all to see. */
import { resolve } from "node:path";
import type { StoreOptions } from "../store/store";
import type { EntryPolicy } from "../workshop/people/auth";
import { Refusal } from "../workshop/refusal";

export function storeOptions({ data }: { data: string }): StoreOptions {
  return { dataDir: resolve(data), databaseUrl: process.env.DATABASE_URL || undefined };
}

export function oidcSettings(publicUrl: string | undefined): EntryPolicy["oidc"] {
  const {
    OIDC_ISSUER: issuer,
    OIDC_CLIENT_ID: clientId,
    OIDC_CLIENT_SECRET,
    OIDC_LABEL,
  } = process.env;
  if (!issuer && !clientId) return undefined;
  if (!issuer || !URL.canParse(issuer) || !clientId || !publicUrl) {
    throw new Refusal(
      400,
      "Single sign-on needs OIDC_ISSUER (an address), OIDC_CLIENT_ID and --public-url. Give all three, or unset them.",
    );
  }
  return {
    issuer,
    clientId,
    clientSecret: OIDC_CLIENT_SECRET || undefined,
    label: OIDC_LABEL || "single sign-on",
  };
}
