import { withLock } from "../setup/lock.js";
import { buildAssets } from "./assets.js";
import { buildDatabaseClient } from "./database-client.js";
import { buildEditor } from "./editor.js";
import { buildPages } from "./pages.js";
import { buildServer } from "./server.js";

/** Builds all that `serve` needs beyond the engine. Each step skips what is fresh. */
export function buildWeb() {
  return withLock("web", async () => {
    const steps = await Promise.allSettled([
      buildEditor().then(buildAssets),
      // The pages share a few modules with the server, so they too need the generated client.
      buildDatabaseClient().then(buildServer).then(buildPages),
    ]);
    for (const step of steps) if (step.status === "rejected") throw step.reason;
  });
}
