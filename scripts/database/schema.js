import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ROOT } from "../setup/root.js";

/** @typedef {"sqlite" | "postgresql"} Dialect */

/** @type {Dialect[]} */
export const DIALECTS = ["sqlite", "postgresql"];

/**
 * The one set of models, under a dialect's own header.
 * @param {Dialect} dialect
 */
export async function schemaFor(dialect) {
  const schema = await readFile(join(ROOT, "prisma", "schema.prisma"), "utf8");
  return schema.replace(/^(\s*(?:provider|output)\s*=.*)sqlite"/gm, `$1${dialect}"`);
}

/** @param {Dialect} dialect */
export function migrationsDir(dialect) {
  return join(ROOT, "prisma", "migrations", dialect);
}
