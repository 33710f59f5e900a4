import { cause, type Context, DeadlineExceeded, withTimeout } from "go/context";
import type * as http from "go/http";
import { now } from "go/time";
import { Body } from "./body";
import { URLError } from "./errors";
import { redirectOf } from "./redirects";
import { Request } from "./request";
import { defaultTransport } from "./transport";

function stopAfterTen(_next: http.Request, via: readonly http.Request[]): boolean {
  if (via.length >= 10) throw new Error("stopped after 10 redirects");
  return true;
}

/** Calls `done` once the body is closed or has nothing more to give. */
function watched(body: http.Body, done: () => void): http.Body {
  return new Body({
    async read() {
      const part = await body.read();
      if (part === null) done();
      return part;
    },
    close() {
      body.close();
      done();
    },
  });
}

/** Whether the caller's deadline is what ended the request, whatever cause it carries. */
function ranOut(context: Context, error: unknown): boolean {
  return context.err() === DeadlineExceeded && cause(context) === error;
}

export class Client implements http.Client {
  readonly #timeout: number;
  readonly #transport: http.Transport;
  readonly #checkRedirect: NonNullable<http.ClientOptions["checkRedirect"]>;

  constructor(options: http.ClientOptions = {}) {
    const { timeout = 0, transport = defaultTransport, checkRedirect = stopAfterTen } = options;
    if (!Number.isFinite(timeout)) throw new TypeError("http: a timeout is in milliseconds");
    this.#timeout = timeout;
    this.#transport = transport;
    this.#checkRedirect = checkRedirect;
  }

  async do(request: http.Request): Promise<http.Response> {
    if (!(request instanceof Request)) throw new TypeError("http: do takes a Request");
    if (this.#timeout <= 0) return await this.#follow(request, Infinity);
    const deadline = now() + this.#timeout;
    const [context, cancel] = withTimeout(request.context, this.#timeout);
    try {
      const response = await this.#follow(request.withContext(context), deadline);
      // The timeout covers the body too.
      response.body = watched(response.body, cancel);
      return response;
    } catch (error) {
      cancel();
      throw error;
    }
  }

  async get(url: string, options?: Omit<http.RequestOptions, "body">): Promise<http.Response> {
    return await this.do(new Request("GET", url, options));
  }

  async head(url: string, options?: Omit<http.RequestOptions, "body">): Promise<http.Response> {
    return await this.do(new Request("HEAD", url, options));
  }

  async post(
    url: string,
    contentType: string,
    body: string | http.Body,
    options?: Omit<http.RequestOptions, "body">,
  ): Promise<http.Response> {
    const request = new Request("POST", url, { ...options, body });
    request.header.set("Content-Type", contentType);
    return await this.do(request);
  }

  async #follow(first: http.Request, deadline: number): Promise<http.Response> {
    const [transport, checkRedirect] = [this.#transport, this.#checkRedirect];
    const via: http.Request[] = [];
    let request = first;
    let response: http.Response | undefined;
    try {
      for (;;) {
        response = await transport(request);
        if (!response?.body) throw new TypeError("http: the transport gave no Response");
        response.request ??= request;
        const next = redirectOf(request, response);
        if (next === null) return response;
        via.push(request);
        request = next;
        if (!(await checkRedirect(next, [...via]))) return response;
        response.body.close();
      }
    } catch (error) {
      response?.body?.close();
      const op = first.method[0] + first.method.slice(1).toLowerCase();
      const failure = new URLError(op, `${request.url}`, error);
      if (error === DeadlineExceeded && now() >= deadline)
        failure.message += " (Client.Timeout exceeded while awaiting headers)";
      throw Object.assign(failure, { timeout: failure.timeout || ranOut(first.context, error) });
    }
  }
}

export function get(
  url: string,
  options?: Omit<http.RequestOptions, "body">,
): Promise<http.Response> {
  return new Client().get(url, options);
}

export function post(
  url: string,
  contentType: string,
  body: string | http.Body,
  options?: Omit<http.RequestOptions, "body">,
): Promise<http.Response> {
  return new Client().post(url, contentType, body, options);
}
