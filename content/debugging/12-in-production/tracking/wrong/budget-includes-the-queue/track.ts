import { type Context, withTimeout } from "go/context";
import type { Partners } from "./partners";

const PATIENCE = 200;

async function askDepot(ctx: Context, { depot }: Partners, id: string) {
  const [limited, cancel] = withTimeout(ctx, PATIENCE);
  try {
    if (limited.err()) throw limited.err();
    return `depot: ${await depot(limited, id)}`;
  } finally {
    cancel();
  }
}

async function askCustoms(
  ctx: Context,
  { customs }: Partners,
  id: string,
): Promise<string> {
  const [limited, cancel] = withTimeout(ctx, PATIENCE);
  try {
    if (limited.err()) throw limited.err();
    return `customs: ${await customs(limited, id)}`;
  } finally {
    cancel();
  }
}

async function askCourier(
  ctx: Context,
  { courier }: Partners,
  id: string,
): Promise<string> {
  const [limited, cancel] = withTimeout(ctx, PATIENCE);
  try {
    if (limited.err()) throw limited.err();
    return `courier: ${await courier(limited, id)}`;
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
    await askDepot(ctx, partners, id),
    await askCustoms(ctx, partners, id),
    await askCourier(ctx, partners, id),
  ].join("\n");
}
