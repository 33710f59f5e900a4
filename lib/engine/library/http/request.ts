import { background, type Context } from "go/context";
import type * as http from "go/http";
import { Body, toBody } from "./body";
import { Header } from "./fields";
import { URL } from "./url";

export class Request implements http.Request {
  method: string;
  url: http.URL;
  host: string;
  header: http.Header;
  body: http.Body;
  readonly context: Context;
  remoteAddr = "";
  pattern = "";
  /** Kept while the body is the one that was made from it, so that it can be sent again. */
  #original: { body: http.Body; text: string } | null;
  #pathValues = new Map<string, string>();

  constructor(method: string, url: string | http.URL, options: http.RequestOptions = {}) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(method))
      throw new Error(`net/http: invalid method "${method}"`);
    const { body = "", header, context = background() } = options;
    if (typeof context?.done !== "function") throw new Error("net/http: nil Context");
    this.method = method;
    this.url = url instanceof URL ? url : new URL(url as string);
    this.host = this.url.host;
    this.header = new Header(header);
    this.body = toBody(body);
    this.context = context;
    this.#original = typeof body === "string" ? { body: this.body, text: body } : null;
  }

  get contentLength(): number {
    return this.#original?.body === this.body ? this.#original.text.length : -1;
  }

  pathValue(name: string): string {
    return this.#pathValues.get(name) ?? "";
  }

  setPathValue(name: string, value: string): void {
    this.#pathValues.set(name, value);
  }

  withContext(context: Context): http.Request {
    return this.#copy(context);
  }

  clone(context: Context = this.context): http.Request {
    const copy = this.#copy(context);
    copy.header = new Header(this.header);
    if (this.#original?.body === this.body) {
      const { text } = this.#original;
      copy.#original = { body: (copy.body = new Body(text)), text };
    }
    return copy;
  }

  #copy(context: Context): Request {
    const { method, url, host, header, body, remoteAddr, pattern } = this;
    const copy = new Request(method, url, { context, body });
    copy.#original = this.#original;
    copy.#pathValues = new Map(this.#pathValues);
    return Object.assign(copy, { host, header, remoteAddr, pattern });
  }
}
