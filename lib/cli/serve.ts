import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "../runner/node/paths";
import { createPool } from "../runner/node/pool";
import type * as WebServer from "../server/start-server";

const CANNOT_START = 2;

export interface ServeOptions {
  port: number;
  host: string;
  content?: string;
  data?: string;
}

/** Builds the web app where a checkout needs it, and serves until the process is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  try {
    await buildAndServe(options);
  } catch (error) {
    // These name the cause and the fix. Any other is a bug, and its stack is worth having.
    if (!(error instanceof Error) || !["Error", "ContentError"].includes(error.name)) throw error;
    console.error(error.message);
    process.exitCode = CANNOT_START;
  }
}

async function buildAndServe(options: ServeOptions): Promise<void> {
  const root = packageRoot();
  const buildScript = join(root, "scripts", "build", "web.js");
  if (existsSync(buildScript)) {
    await (await load<{ buildWeb(): Promise<void> }>(buildScript)).buildWeb();
  }

  Object.assign(process.env, { NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  // A bundle of its own, so that the other commands never load Next or the database.
  const { startServer } = await load<typeof WebServer>(join(root, "dist", "web", "server.js"));

  const concurrency = Math.min(availableParallelism(), 8);
  const runner = createPool({ size: concurrency });
  try {
    const dataDir = resolve(options.data ?? "data");
    const contentDir = resolve(options.content ?? join(root, "content"));
    const { port, host } = options;
    const server = await startServer({
      root,
      port,
      host,
      contentDir,
      dataDir,
      runner,
      concurrency,
    });
    const stopped = untilStopped();
    console.log(`Courses: ${contentDir}\nData:    ${dataDir}`);
    console.log(`Interleave is ready at ${server.urls.join(" and ")}`);
    await stopped;
    await server.close();
  } finally {
    await runner.close();
  }
}

function load<Module>(path: string): Promise<Module> {
  return import(pathToFileURL(path).href) as Promise<Module>;
}

/** Stays subscribed: under `npm start`, one Ctrl+C arrives twice. */
function untilStopped(): Promise<void> {
  return new Promise((stop) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stop());
  });
}
