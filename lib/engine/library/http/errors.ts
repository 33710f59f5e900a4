import { DeadlineExceeded } from "go/context";
import { show } from "go/internal";

export const ErrServerClosed = new Error("http: Server closed");
export const ErrAbortHandler = new Error("net/http: abort Handler");

export function messageOf(thrown: unknown): string {
  if (thrown instanceof Error) return thrown.message;
  return typeof thrown === "string" ? thrown : show(thrown);
}

export function networkError(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

export class URLError extends Error {
  override readonly name = "URLError";
  readonly op: string;
  readonly url: string;
  readonly timeout: boolean;
  readonly code: string;

  constructor(op: string, url: string, cause: unknown) {
    super(`${op} "${url}": ${messageOf(cause)}`, { cause });
    this.op = op;
    this.url = url;
    this.timeout = cause === DeadlineExceeded;
    this.code = cause instanceof Error && "code" in cause ? `${cause.code}` : "";
  }
}
