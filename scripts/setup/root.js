import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The top of the checkout. */
export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Where the set-up steps keep their locks and stamps. */
export const STATE_DIR = join(ROOT, ".build");
