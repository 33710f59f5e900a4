import { createClient } from "@libsql/client";
import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/setup/root.js";
import { type SpawnedServer, spawnServer } from "../../scripts/setup/spawn-server.js";

export const FIXTURE_COURSES = join(ROOT, "e2e", "fixtures", "courses");

/** A real server, with a data folder and a copy of the courses that are its own. */
export class Site {
  url = "";
  readonly content: string;
  readonly data: string;
  #server?: SpawnedServer;

  private constructor(private readonly dir: string) {
    this.content = join(dir, "courses");
    this.data = join(dir, "data");
  }

  static async open(courses = FIXTURE_COURSES) {
    const site = new Site(await mkdtemp(join(tmpdir(), "interleave-e2e-")));
    await cp(courses, site.content, { recursive: true });
    await site.start();
    return site;
  }

  /** Comes back at the same address after a stop. */
  async start() {
    const port = this.url ? new URL(this.url).port : 0;
    this.#server = await spawnServer({ content: this.content, data: this.data, port });
    this.url = this.#server.url;
  }

  get printed() {
    return this.#server?.printed() ?? "";
  }

  stop(signal?: NodeJS.Signals) {
    return this.#server?.stop(signal);
  }

  async query(sql: string) {
    const url = pathToFileURL(join(this.data, "interleave.db")).href;
    const client = createClient({ url, timeout: 10_000 });
    try {
      return (await client.execute(sql)).rows;
    } finally {
      client.close();
    }
  }

  async close() {
    await this.stop();
    await rm(this.dir, { recursive: true, force: true });
  }
}
