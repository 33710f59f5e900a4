import type * as http from "go/http";
import { Header } from "./fields";

/** The part of a response that comes before its body. */
export interface Head {
  code: number;
  header: http.Header;
}

/** Copies the header, so that later changes are not sent. */
export function newHead(code: number, header: http.Header): Head {
  if (!Number.isInteger(code) || code < 100 || code > 999)
    throw new Error(`invalid WriteHeader code ${code}`);
  return { code, header: new Header(header) };
}

export function guessContentType(header: http.Header, text: string): void {
  if (text === "" || header.has("Content-Type")) return;
  const isHTML = /^\s*<(!doctype html|html|head|body|h1|div|p|a)[ >]/i.test(text);
  header.set("Content-Type", `text/${isHTML ? "html" : "plain"}; charset=utf-8`);
}

export function requireText(text: unknown): void {
  if (typeof text !== "string")
    throw new TypeError("http: write takes a string: use JSON.stringify for a value");
}
