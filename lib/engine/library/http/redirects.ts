import type * as http from "go/http";
import { splitAddress } from "../world/address";
import { Request } from "./request";
import { URL } from "./url";

/** The request that a response sends the client on to, or `null` if it is the answer. */
export function redirectOf(request: http.Request, response: http.Response): http.Request | null {
  const location = response.header.get("Location");
  const keepsMethod = [307, 308].includes(response.statusCode);
  if (!location || !(keepsMethod || [301, 302, 303].includes(response.statusCode))) return null;
  // A body that was a stream cannot be sent again.
  if (keepsMethod && request.contentLength < 0) return null;

  const url = new URL(location, request.url);
  const { context, header, method } = request;
  const next = keepsMethod
    ? Object.assign(request.clone(), { url, host: url.host })
    : new Request(method === "HEAD" ? method : "GET", url, { context, header });
  if (!keepsMethod) next.header.delete("Content-Type");

  const [from] = splitAddress(request.url.host);
  const [to] = splitAddress(url.host);
  if (to !== from && !to.endsWith(`.${from}`)) {
    for (const secret of ["Authorization", "Cookie"]) next.header.delete(secret);
  }
  return next;
}
