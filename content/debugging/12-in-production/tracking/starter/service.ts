import * as http from "go/http";
import { stack } from "go/runtime";
import { Semaphore } from "go/sync";
import type { Partners } from "./partners";
import { track } from "./track";

export interface Service {
  /** Served to the whole internet. */
  site: http.Handler;
  /** Served on a port of its own, to the firm's network. */
  admin: http.Handler;
}

export function newService(partners: Partners, token: string): Service {
  // The partners allow us two enquiries at once.
  const places = new Semaphore(2);

  function limit(next: http.Handler): http.Handler {
    return async function queue(w, r) {
      await places.acquire();
      try {
        await next(w, r);
      } finally {
        places.release();
      }
    };
  }

  const site = http.newServeMux();
  site.handle("GET /parcels/{id}", async (w, r) => {
    try {
      w.write(await track(r.context, partners, r.pathValue("id")));
    } catch {
      http.error(w, "try again later", http.Status.GatewayTimeout);
    }
  });
  site.handle("GET /debug/stacks", (w) => w.write(stack(true)));

  const admin = http.newServeMux();
  admin.handle("GET /healthz", (w) => w.write("ok"));

  return { site: limit(site), admin: limit(admin) };
}
