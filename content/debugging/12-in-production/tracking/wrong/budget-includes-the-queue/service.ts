import { withTimeout } from "go/context";
import * as http from "go/http";
import { lookup } from "go/pprof";
import { Semaphore } from "go/sync";
import type { Partners } from "./partners";
import { track } from "./track";

export interface Service {
  /** Served to the whole internet. */
  site: http.Handler;
  /** Served on a port of its own, to the firm's network. */
  admin: http.Handler;
}

const KINDS = [
  "heap",
  "allocs",
  "goroutine",
  "block",
  "mutex",
] as const;

export function newService(partners: Partners, token: string): Service {
  // The partners allow us two enquiries at once.
  const places = new Semaphore(2);

  const site = http.newServeMux();
  site.handle("GET /parcels/{id}", async (w, r) => {
    const [ctx, cancel] = withTimeout(r.context, 1000);
    await places.acquire();
    try {
      w.write(await track(ctx, partners, r.pathValue("id")));
    } catch {
      http.error(w, "try again later", http.Status.GatewayTimeout);
    } finally {
      cancel();
      places.release();
    }
  });

  const admin = http.newServeMux();
  admin.handle("GET /healthz", (w) => w.write("ok"));
  admin.handle("GET /debug/pprof/{kind}", (w, r) => {
    const given = r.header.get("Authorization");
    if (token === "" || given !== `Bearer ${token}`) {
      return http.error(w, "unauthorised", http.Status.Unauthorized);
    }
    const kind = KINDS.find((each) => each === r.pathValue("kind"));
    if (!kind) return http.error(w, "not found", http.Status.NotFound);
    w.write(lookup(kind).top());
  });

  return { site, admin };
}
