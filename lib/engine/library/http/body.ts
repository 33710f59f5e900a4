import type * as http from "go/http";

function sourceOf(text: string): http.BodySource {
  let rest = text || null;
  return {
    read() {
      const part = rest;
      rest = null;
      return part;
    },
  };
}

export class Body implements http.Body {
  readonly #source: http.BodySource;
  #closed = false;

  constructor(source: string | http.BodySource = "") {
    if (typeof source !== "string" && typeof source?.read !== "function")
      throw new TypeError("http: a body is a string or a Body: use JSON.stringify for a value");
    this.#source = typeof source === "string" ? sourceOf(source) : source;
  }

  get closed(): boolean {
    return this.#closed;
  }

  async read(): Promise<string | null> {
    if (this.#closed) throw new Error("http: read on closed response body");
    return await this.#source.read();
  }

  async text(): Promise<string> {
    let text = "";
    for (let part; (part = await this.read()) !== null;) text += part;
    return text;
  }

  async json<T = unknown>(): Promise<T> {
    return JSON.parse(await this.text()) as T;
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#source.close?.();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<string> {
    for (let part; (part = await this.read()) !== null;) yield part;
  }
}

export function toBody(body: string | http.Body): http.Body {
  return body instanceof Body ? body : new Body(body);
}
