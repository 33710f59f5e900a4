import type pg from "pg";
import { Bus, type Topic } from "../bus";
import { LastingConnection } from "./lasting-connection";

const CHANNEL = "interleave";

/** Tells every process of a change, this one included, through LISTEN and NOTIFY. */
export class PostgresBus extends Bus {
  readonly #sending = new Set<Promise<unknown>>();
  readonly #listening: LastingConnection;

  constructor(
    url: string,
    private readonly pool: pg.Pool,
  ) {
    super();
    this.#listening = new LastingConnection(url, (client) =>
      client
        .on("notification", ({ payload }) => this.deliver(payload as Topic))
        .query(`LISTEN ${CHANNEL}`),
    );
  }

  override publish(topic: Topic): void {
    const sent: Promise<unknown> = this.pool
      .query("SELECT pg_notify($1, $2)", [CHANNEL, topic])
      .catch(() => this.deliver(topic))
      .finally(() => this.#sending.delete(sent));
    this.#sending.add(sent);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#sending, this.#listening.close()]);
  }
}
