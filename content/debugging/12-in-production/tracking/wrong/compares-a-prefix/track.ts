import { type Context, withTimeout } from "go/context";
import type { Partner, Partners } from "./partners";

const PATIENCE = 200;

// One copy of the timeout, so that no partner can be left without it.
async function ask(
  ctx: Context,
  partner: Partner,
  id: string,
): Promise<string> {
  const [limited, cancel] = withTimeout(ctx, PATIENCE);
  try {
    if (limited.err()) throw limited.err();
    return await partner(limited, id);
  } finally {
    cancel();
  }
}

/** Where a parcel has been. Throws if a partner is too slow to say. */
export async function track(
  ctx: Context,
  partners: Partners,
  id: string,
): Promise<string> {
  return [
    `depot: ${await ask(ctx, partners.depot, id)}`,
    `customs: ${await ask(ctx, partners.customs, id)}`,
    `courier: ${await ask(ctx, partners.courier, id)}`,
  ].join("\n");
}
