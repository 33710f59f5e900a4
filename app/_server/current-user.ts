import { headers } from "next/headers";
import { services } from "@/lib/server/services";

/** Nobody, until a visitor first saves something and so becomes a guest. */
export async function currentUserId(): Promise<string | undefined> {
  const requestHeaders = new Headers(await headers());
  return services().guests.identify(requestHeaders);
}
