import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";

const RETRY_MS = 1000;

/** A connection for what lasts as long as a session does, such as LISTEN. It comes back if it breaks. */
export class LastingConnection {
  readonly #closing = new AbortController();
  readonly #kept: Promise<void>;
  #client?: pg.Client;
  /** Resolves once the first try has ended, well or not. */
  readonly tried: Promise<void>;

  constructor(url: string, setUp: (client: pg.Client) => Promise<unknown>) {
    let onTried!: () => void;
    this.tried = new Promise((resolve) => (onTried = resolve));
    this.#kept = this.#keep(url, setUp, onTried);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.tried;
    await this.#client?.end();
    await this.#kept;
  }

  async #keep(
    url: string,
    setUp: (client: pg.Client) => Promise<unknown>,
    onTried: () => void,
  ): Promise<void> {
    const { signal } = this.#closing;
    while (!signal.aborted) {
      const client = new pg.Client({
        connectionString: url,
        keepAlive: true,
        connectionTimeoutMillis: 5000,
      });
      const broken = new Promise<void>((resolve) =>
        client.on("error", () => resolve()).on("end", resolve),
      );
      try {
        await client.connect();
        this.#client = client;
        await setUp(client);
        onTried();
        if (!signal.aborted) await broken;
      } catch {
        // The pool's queries fail too while the database is away, and those are logged.
        onTried();
      }
      await client.end().catch(() => {});
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {});
    }
  }
}
