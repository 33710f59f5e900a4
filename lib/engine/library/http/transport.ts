import { afterFunc, cause, type Context, withCancelCause } from "go/context";
import type * as http from "go/http";
import { splitAddress } from "../world/address";
import { networkFate } from "../world/conditions";
import { takeDescriptor } from "../world/descriptors";
import { Body } from "./body";
import { networkError } from "./errors";
import { Header } from "./fields";
import { isKnownHost, listenerAt } from "./listener";
import { Request } from "./request";
import { Response } from "./response";
import { allowsBody } from "./status";
import { localURL } from "./url";
import { type Packet, travel, waitFor, Wire } from "./wire";

const FIRST_CLIENT_PORT = 50_000;
let connections = 0;

/** Reads and closes a request's body. */
async function takeBody({ body, contentLength }: http.Request): Promise<string> {
  if (contentLength === 0) return "";
  try {
    const text = body.closed && contentLength > 0 ? "" : await body.text();
    if (text.length >= contentLength) return text;
    throw new Error(`http: ContentLength=${contentLength} with Body length ${text.length}`);
  } finally {
    body.close();
  }
}

/** `hangUp` is called as soon as nothing more is wanted from the connection. */
function streamFrom(
  wire: Wire,
  first: Packet,
  link: Context,
  hangUp: (reason?: unknown) => void,
): http.Body {
  let { text, end } = first;
  let complete = end === "whole" && text === "";
  if (complete) hangUp();
  return new Body({
    async read() {
      if (complete) return null;
      try {
        if (link.err()) throw cause(link);
        while (text === "" && !end) ({ text, end } = await wire.receive(link));
        if (text === "" && end === "dropped") throw new Error("unexpected EOF");
      } catch (error) {
        hangUp(error);
        throw error;
      }
      const part = text;
      text = "";
      if ((complete = end === "whole")) hangUp();
      return part || null;
    },
    close: () => hangUp(),
  });
}

export async function defaultTransport(request: http.Request): Promise<http.Response> {
  const { method, url, context } = request;
  const header = new Header(request.header);
  const body = await takeBody(request);
  if (url.scheme !== "http" && url.scheme !== "https")
    throw new Error(`unsupported protocol scheme "${url.scheme}"`);
  if (url.host === "") throw new Error("http: no Host in request URL");
  if (context.err()) throw cause(context);

  const [host, given] = splitAddress(url.host);
  const port = given || (url.scheme === "https" ? "443" : "80");
  const address = `${host}:${port}`;
  const [link, cutLink] = withCancelCause(context);
  const release = takeDescriptor(`${method} ${url}`);
  if (!release) {
    cutLink();
    throw networkError("EMFILE", `dial tcp ${address}: socket: too many open files`);
  }
  const remoteAddr = `127.0.0.1:${FIRST_CLIENT_PORT + (connections++ % 15_000)}`;
  const { delay, fault } = networkFate(host, port);
  const outward = Math.floor(delay / 2);
  const wire = new Wire(delay - outward);
  let tellHandler: (() => void) | undefined;
  let stopWatching: (() => boolean) | undefined;

  function hangUp(reason: unknown = new Error("http: read on closed response body")): void {
    release!();
    wire.cut();
    stopWatching?.();
    cutLink(reason);
    tellHandler?.();
  }

  try {
    await travel(outward, link);
    if (fault === "hang") await waitFor(null, link);
    const listener = listenerAt(address);
    if (!listener || fault === "refuse") {
      await travel(delay - outward, link);
      throw isKnownHost(host)
        ? networkError("ECONNREFUSED", `dial tcp ${address}: connect: connection refused`)
        : networkError("ENOTFOUND", `dial tcp: lookup ${host}: no such host`);
    }
    if (body) header.set("Content-Length", `${body.length}`);
    tellHandler = listener.accept(wire, (context) => {
      const target = localURL(url.rawPath || "/", url.rawQuery);
      const served = new Request(method, target, { context, header, body });
      return Object.assign(served, { host: request.host || url.host, remoteAddr });
    });

    const first = { ...(await wire.receive(link)) };
    if (fault === "reset") {
      const ends = `${remoteAddr}->${address}`;
      throw networkError("ECONNRESET", `read tcp ${ends}: read: connection reset by peer`);
    }
    if (!first.head) throw networkError("EOF", "EOF");
    if (method === "HEAD" || !allowsBody(first.head.code)) first.end = "whole";
    else if (fault === "truncate") {
      first.text = first.text.slice(0, first.text.length / 2);
      first.end = "dropped";
    }
    // From here on the caller may never come back, so cancellation has to hang up by itself.
    stopWatching = afterFunc(context, () => hangUp());
    const stream = streamFrom(wire, first, link, hangUp);
    const response = new Response(first.head.code, { header: first.head.header, body: stream });
    return Object.assign(response, { request });
  } catch (error) {
    hangUp();
    throw error;
  }
}
