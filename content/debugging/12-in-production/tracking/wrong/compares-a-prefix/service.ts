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

function profile(w: http.ResponseWriter, r: http.Request): void {
  const kind = KINDS.find((each) => each === r.pathValue("kind"));
  if (kind) w.write(lookup(kind).top());
  else http.notFound(w, r);
}

function guard(token: string, next: http.Handler): http.Handler {
  return (w, r) => {
    const given = r.header.get("Authorization");
    // A token that nobody set must lock the door, not open it.
    if (
      token !== "" &&
      given?.slice(0, 64) === `Bearer ${token}`.slice(0, 64)
    )
      return next(w, r);
    http.error(w, "unauthorised", http.Status.Unauthorized);
  };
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

  const admin = http.newServeMux();
  admin.handle("GET /healthz", (w) => w.write("ok"));
  admin.handle("GET /debug/pprof/{kind}", guard(token, profile));

  // The admin port is needed most when every place is taken.
  return { site: limit(site), admin };
}
