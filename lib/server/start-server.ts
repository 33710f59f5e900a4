import next from "next";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import { openWorkshop, type WorkshopOptions } from "../workshop/workshop";
import { ASSET_PREFIX, readAssetUrls, serveAsset } from "./assets";
import { isCrossOrigin, setSecurityHeaders } from "./guard";
import { listen } from "./listen";
import { provideServices } from "./services";

export interface ServerOptions extends Omit<WorkshopOptions, "migrationsDir"> {
  /** The folder that holds the built app. */
  root: string;
  port: number;
  host: string;
}

export interface RunningServer {
  urls: string[];
  close(): Promise<void>;
}

/** How long requests that are under way get to finish when the server stops. */
const GRACE_MS = 2000;

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { root, port, host } = options;
  const assetsDir = join(root, "dist", "web", "assets");
  const migrationsDir = join(root, "prisma", "migrations", "sqlite");
  const workshop = await openWorkshop({ ...options, migrationsDir });
  provideServices({ ...workshop, assets: await readAssetUrls(assetsDir) });

  const app = next({ dir: root, dev: false });
  await app.prepare();
  const handleWithNext = app.getRequestHandler();

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    setSecurityHeaders(request, response);
    if (request.method !== "GET" && request.method !== "HEAD" && isCrossOrigin(request.headers)) {
      const error = "Only this site's own pages may make changes.";
      response
        .writeHead(403, { "Content-Type": "application/json" })
        .end(JSON.stringify({ error }));
    } else if (request.url?.startsWith(ASSET_PREFIX)) {
      await serveAsset(assetsDir, request, response);
    } else {
      await handleWithNext(request, response);
    }
  }

  const server = createServer((request, response) => {
    handle(request, response).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  });
  // Node's 5 seconds would close a connection just as a student's next save reuses it.
  server.keepAliveTimeout = 75_000;

  const urls = await listen(server, port, host).catch(async (error: unknown) => {
    await workshop.close();
    throw error;
  });

  return {
    urls,
    async close() {
      const impatience = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(impatience);
      await workshop.close();
      await app.close();
    },
  };
}
