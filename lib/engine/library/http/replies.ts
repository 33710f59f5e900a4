import type * as http from "go/http";
import { Status } from "./status";
import { URL } from "./url";

export function error(w: http.ResponseWriter, message: string, code: number): void {
  w.header.delete("Content-Length");
  w.header.set("Content-Type", "text/plain; charset=utf-8");
  w.header.set("X-Content-Type-Options", "nosniff");
  w.writeHeader(code);
  w.write(`${message}\n`);
}

export function notFound(w: http.ResponseWriter, _r: http.Request): void {
  error(w, "404 page not found", Status.NotFound);
}

export function redirect(w: http.ResponseWriter, r: http.Request, url: string, code: number): void {
  w.header.set("Location", `${new URL(url, r.url.rawPath || "/")}${/#.*/s.exec(url) ?? ""}`);
  w.writeHeader(code);
  // A body, so that a client that stops here has a connection to close, as in Go.
  if (r.method === "GET") w.write(`Moved to ${w.header.get("Location")}\n`);
}
