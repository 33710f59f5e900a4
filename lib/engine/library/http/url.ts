import type * as http from "go/http";
import { namesIn } from "../world/path";
import { URLError } from "./errors";
import { Query } from "./fields";

const PARTS = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;

/** Works out `.`, `..` and doubled slashes, and keeps a slash at the end. */
export function cleanPath(path: string): string {
  const clean = `/${namesIn(path).join("/")}`;
  return path.endsWith("/") && clean !== "/" ? `${clean}/` : clean;
}

export class URL implements http.URL {
  readonly scheme: string;
  readonly host: string;
  readonly path: string;
  readonly rawPath: string;
  readonly rawQuery: string;

  constructor(text: string, base?: string | http.URL) {
    if (typeof text !== "string") throw new TypeError("http: a URL must be a string");
    const [, scheme, host, path, query] = PARTS.exec(text)!;
    const from = typeof base === "string" ? new URL(base) : base;
    this.scheme = scheme?.toLowerCase() ?? from?.scheme ?? "";
    this.host = host ?? "";
    this.rawPath = path;
    this.rawQuery = query ?? "";
    if (from && scheme === undefined && host === undefined) {
      this.host = from.host;
      const folder = path.startsWith("/") ? "" : from.rawPath.replace(/[^/]*$/, "");
      const joined = `${folder}${path}`.replace(/(^|\/)\.\.?$/, "$&/");
      this.rawPath = path ? cleanPath(joined) : from.rawPath;
      if (!path) this.rawQuery = query ?? from.rawQuery;
    }
    try {
      this.rawPath = this.rawPath.replace(/[^!-~]+/g, encodeURIComponent);
      this.path = decodeURIComponent(this.rawPath);
    } catch {
      throw new URLError("parse", text, new Error("invalid URL escape"));
    }
  }

  query(): http.Query {
    return new Query(this.rawQuery);
  }

  toString(): string {
    const { scheme, host, rawPath, rawQuery } = this;
    const slashes = host || (scheme && rawPath.startsWith("/")) ? "//" : "";
    return `${scheme && `${scheme}:`}${slashes}${host}${rawPath}${rawQuery && `?${rawQuery}`}`;
  }
}

/** The URL as a server sees it, with no scheme or host. */
export function localURL(rawPath: string, rawQuery: string): http.URL {
  // No part of the path may be taken for a host or a scheme.
  const path = rawPath.startsWith("/") ? `//${rawPath}` : rawPath.replaceAll(":", "%3A");
  return new URL(`${path}?${rawQuery}`);
}
