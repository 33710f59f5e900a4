import { ensureBrowser } from "./browser.js";
import { ensureGo } from "./go.js";
import { ensureInstalled } from "./install.js";
import { ensurePostgres } from "./postgres.js";

/** From a fresh clone to all that a browser test needs. */
export async function prepare() {
  await ensureInstalled();
  // These import packages, so they can be loaded only now.
  await (await import("../build/engine.js")).buildEngine();
  await (await import("../build/web.js")).buildWeb();
  await ensureBrowser();
  await ensureGo();
  await ensurePostgres();
}
