import { chan } from "go";
import * as http from "go/http";
import { lookup } from "go/pprof";
import type { Partners } from "./partners";
import { track } from "./track";

export function newService(
  partners: Partners,
  token: string,
): { site: http.Handler; admin: http.Handler } {
  const places = chan(2);
  const site = http.newServeMux();
  site.handle("GET /parcels/{id}", async (w, r) => {
    await places.send();
    try {
      w.write(await track(r.context, partners, r.pathValue("id")));
    } catch {
      w.writeHeader(504);
    }
    await places.recv();
  });

  const admin: http.Handler = (w, r) => {
    if (r.url.path === "/healthz") return w.write("ok");
    if (!token || r.header.get("Authorization") !== `Bearer ${token}`) {
      return w.writeHeader(401);
    }
    try {
      const kind = r.url.path.replace("/debug/pprof/", "");
      w.write(lookup(kind as "heap").top(20));
    } catch {
      http.notFound(w, r);
    }
  };
  return { site, admin };
}
