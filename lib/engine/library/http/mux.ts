import { Atomic } from "go/atomic";
import type * as http from "go/http";
import { conflict, covers, methodCovers, parsePattern, pathCovers, type Pattern } from "./pattern";
import { error, notFound, redirect } from "./replies";
import { Status, statusText } from "./status";
import { cleanPath } from "./url";

interface Route extends Pattern {
  handler: http.Handler;
}

function routesFor(routes: Route[], host: string, parts: string[]): Route[] {
  const path = parts.map((text) => ({ kind: "literal", text }) as const);
  return routes.filter(
    (route) => ["", host].includes(route.host) && pathCovers(route.segments, path),
  );
}

/** Conflicts were refused, so of any two that match, one has a host or is the narrower. */
function narrowest(routes: Route[], method: string): Route | undefined {
  let best: Route | undefined;
  for (const route of routes) {
    if (!methodCovers(route.method, method)) continue;
    if (!best || (best.host === route.host ? covers(best, route) : route.host)) best = route;
  }
  return best;
}

/** Whether the route names this very path, and not just a tree that holds it. */
function isExact(route: Route | undefined, parts: string[]): boolean {
  if (route?.segments.length !== parts.length) return false;
  return route.segments.at(-1)!.kind !== "rest" || parts.at(-1) === "";
}

function refuse(w: http.ResponseWriter, r: http.Request, others: Route[]): unknown {
  if (others.length === 0) return notFound(w, r);
  const allowed = new Set(others.map(({ method }) => method));
  if (allowed.has("GET")) allowed.add("HEAD");
  w.header.set("Allow", [...allowed].sort().join(", "));
  return error(w, statusText(Status.MethodNotAllowed), Status.MethodNotAllowed);
}

function dispatch(routes: Route[], w: http.ResponseWriter, r: http.Request): unknown {
  const { rawPath, rawQuery } = r.url;
  const host = r.host.toLowerCase().replace(/:\d*$/, "");
  const path = cleanPath(rawPath);
  const parts = path.slice(1).split("/").map(decodeURIComponent);
  const matching = routesFor(routes, host, parts);
  const route = narrowest(matching, r.method);

  const asTree = [...parts, ""];
  const trees = isExact(route, parts) || path.endsWith("/") ? [] : routesFor(routes, host, asTree);
  const proper = isExact(narrowest(trees, r.method), asTree) ? `${path}/` : path;
  if (proper !== rawPath)
    return redirect(w, r, proper + (rawQuery && `?${rawQuery}`), Status.MovedPermanently);
  if (!route) return refuse(w, r, [...matching, ...trees]);

  r.pattern = route.text;
  route.segments.forEach((segment, index) => {
    if (segment.kind === "literal" || segment.name === "") return;
    const value = segment.kind === "one" ? parts[index] : parts.slice(index).join("/");
    r.setPathValue(segment.name, value);
  });
  const { handler } = route;
  return handler(w, r);
}

export function newServeMux(): http.ServeMux {
  // Requests only load it, so each is ordered after `handle` and not after another request.
  const routes = new Atomic<Route[]>([]);

  function handle(pattern: string, handler: http.Handler): void {
    if (typeof handler !== "function") throw new TypeError("http: a handler must be a function");
    const route = { ...parsePattern(pattern), handler };
    for (let added = false; !added;) {
      const known = routes.load();
      const rival = known.find((other) => conflict(other, route));
      if (rival) throw new Error(`pattern "${pattern}" conflicts with pattern "${rival.text}"`);
      added = routes.compareAndSwap(known, [...known, route]);
    }
  }

  const mux: http.Handler = (w, r) => dispatch(routes.load(), w, r);
  return Object.assign(mux, { handle });
}
