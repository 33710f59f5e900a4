import { Agent, type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { finished } from "node:stream/promises";

const PATIENCE_MS = 120_000;

/** One browser's cookie and connections. It uses `node:http`, which takes less of the two cores than `fetch`. */
export class Client {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 6, timeout: 60_000 });
  #cookie = "";

  constructor(private readonly url: string) {}

  async call<T>(method: string, path: string, body?: unknown): Promise<T> {
    const response = await this.#send(
      method,
      path,
      AbortSignal.timeout(PATIENCE_MS),
      JSON.stringify(body),
    );
    const answer = await text(response);
    if (response.statusCode !== 200)
      throw new Error(`${method} ${path}: ${response.statusCode} ${answer}`);
    this.#cookie = response.headers["set-cookie"]?.at(-1)?.split(";")[0] ?? this.#cookie;
    return JSON.parse(answer) as T;
  }

  /** Holds a stream of events open, as a page does. It rejects when that ends. */
  async listen(path: string, signal: AbortSignal): Promise<never> {
    const response = await this.#send("GET", path, signal);
    await finished(response.resume());
    throw new Error(`${path}: the stream ended with ${response.statusCode}`);
  }

  #send(
    method: string,
    path: string,
    signal: AbortSignal,
    body?: string,
  ): Promise<IncomingMessage> {
    const headers = { cookie: this.#cookie, "Content-Type": "application/json" };
    return new Promise((resolve, reject) => {
      request(this.url + path, { method, headers, signal, agent: this.#agent }, resolve)
        .on("error", reject)
        .end(body);
    });
  }
}
