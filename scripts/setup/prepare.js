import { ensureBrowser } from "./browser.js";
import { ensureGo } from "./go.js";
import { ensureInstalled } from "./install.js";
import { ensurePostgres } from "./postgres.js";

/** From a fresh clone to all that a browser test needs. */
export async function prepare() {
  await ensureInstalled();
  // The build imports packages, so it can be loaded only now.
  await Promise.all([import("../build.js"), ensureBrowser().then(ensureGo).then(ensurePostgres)]);
}
